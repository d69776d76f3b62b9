#pragma once

#include "core/base/problems/problem.h"

#include <algorithm>

namespace ems::wvg {

/// Counts the changes made by rounding, so that each kind is reported once. Each kind's text takes the count
/// as its argument.
class RoundingChanges {
public:
    void record(const ProblemKind& kind, std::size_t count = 1) {
        if (count == 0)
            return;
        const auto found = std::ranges::find(m_counts, &kind, &Count::first);
        if (found == m_counts.end())
            m_counts.emplace_back(&kind, count);
        else
            found->second += count;
    }

    /// Gives `value` the new value `to`, and counts that if they differ.
    template <typename Value>
    void set(Value& value, const Value& to, const ProblemKind& kind) {
        record(kind, value == to ? 0 : 1);
        value = to;
    }

    Problems problems() const {
        Problems all;
        for (const auto& [kind, count] : m_counts)
            all.push_back((*kind)(count));
        return all;
    }

private:
    using Count = std::pair<const ProblemKind*, std::size_t>;
    std::vector<Count> m_counts;
};

}  // namespace ems::wvg
