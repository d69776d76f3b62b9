// Finds the phrases that a tone repeats: the one that saves most, then the best of what is left, and so on.
#include "core/sms/nokia/patterns.h"

#include <algorithm>
#include <numeric>

namespace ems::smart {

namespace {

// These keep the search quick enough to follow typing. A longer tone takes a hundred segments anyway.
constexpr std::size_t kMostSearched = 8192;
constexpr int kMostPhrases = 32;

bool isOpen(const Passage& passage) {
    return passage.passes == 1 && !passage.isPhrase;
}

/// The strokes of the open passages in a row, each passage closed by nothing.
using StrokeRow = std::vector<std::optional<Stroke>>;
/// Where in the row equal phrases start, in order.
using Starts = std::vector<std::size_t>;

StrokeRow rowOf(std::span<const Passage> passages) {
    StrokeRow row;
    for (const Passage& passage : passages) {
        if (!isOpen(passage))
            continue;
        row.insert(row.end(), passage.strokes.begin(), passage.strokes.end());
        row.emplace_back();
    }
    return row;
}

/// Parts each group by the stroke at `offset`, and keeps the parts that still have two members.
std::vector<Starts> refined(std::vector<Starts> groups, const StrokeRow& row, std::size_t offset) {
    const auto next = [&row, offset](std::size_t start) -> const auto& { return row[start + offset]; };
    std::vector<Starts> parts;
    for (Starts& group : groups) {
        if (!std::ranges::is_sorted(group, {}, next))
            std::ranges::stable_sort(group, {}, next);
        for (auto first = group.begin(); first != group.end();) {
            const auto last = std::ranges::upper_bound(first, group.end(), next(*first), {}, next);
            if (last - first > 1 && next(*first))
                parts.emplace_back(first, last);
            first = last;
        }
    }
    return parts;
}

struct Repetition {
    std::size_t length = 0;
    Starts starts;  ///< Without overlap.
    std::ptrdiff_t saving = 0;
};

Repetition repetitionAt(const Starts& group, std::size_t length, const StrokeRow& row) {
    Repetition found{.length = length};
    for (const std::size_t start : group)
        if (found.starts.empty() || start >= found.starts.back() + length)
            found.starts.push_back(start);
    // Each cut through a passage costs a pattern header, but for those within a loop.
    std::size_t cuts = found.starts.size() / kEndlessLoop;
    for (std::size_t index = 0; index < found.starts.size(); ++index) {
        const std::size_t start = found.starts[index];
        const bool follows = index > 0 && found.starts[index - 1] + length == start;
        const bool leads = index + 1 < found.starts.size() && found.starts[index + 1] == start + length;
        cuts += (!follows && start > 0 && row[start - 1] ? 1 : 0) + (!leads && row[start + length] ? 1 : 0);
    }
    found.saving = static_cast<std::ptrdiff_t>((found.starts.size() - 1) * length * kNoteBits) -
                   static_cast<std::ptrdiff_t>(cuts * kPatternHeaderBits);
    return found;
}

Repetition bestRepetition(const StrokeRow& row) {
    std::vector<Starts> groups{Starts(row.size())};
    std::iota(groups.front().begin(), groups.front().end(), 0);
    Repetition best;
    for (std::size_t length = 1; length <= kMostInstructions && !groups.empty(); ++length) {
        groups = refined(std::move(groups), row, length - 1);
        for (const Starts& group : groups)
            if (Repetition each = repetitionAt(group, length, row); each.saving > best.saving)
                best = std::move(each);
    }
    return best;
}

std::vector<Passage> cutAt(std::span<const Passage> passages, const Repetition& repetition) {
    std::vector<Passage> cut;
    auto start = repetition.starts.begin();
    std::size_t base = 0;
    for (const Passage& passage : passages) {
        if (!isOpen(passage)) {
            cut.push_back(passage);
            continue;
        }
        std::size_t done = 0;
        const auto takeUpTo = [&](std::size_t end, bool isPhrase) {
            const auto strokes = std::span(passage.strokes).first(end).subspan(done);
            if (!strokes.empty())
                cut.push_back({{strokes.begin(), strokes.end()}, 1, isPhrase});
            done = end;
        };
        for (; start != repetition.starts.end() && *start < base + passage.strokes.size(); ++start) {
            takeUpTo(*start - base, false);
            takeUpTo(done + repetition.length, true);
        }
        takeUpTo(passage.strokes.size(), false);
        base += passage.strokes.size() + 1;
    }
    return cut;
}

}  // namespace

std::optional<std::vector<Pattern>> shortPatternsOf(std::vector<Passage> passages,
                                                    std::span<const Instruction> opening) {
    auto best = patternsOf(passages, opening);
    for (int round = 0; round < kMostPhrases; ++round) {
        const StrokeRow row = rowOf(passages);
        const Repetition repetition = row.size() <= kMostSearched ? bestRepetition(row) : Repetition{};
        if (repetition.starts.empty())
            break;
        passages = cutAt(passages, repetition);
        auto patterns = patternsOf(passages, opening);
        if (patterns && (!best || bitsOf(*patterns) < bitsOf(*best)))
            best = std::move(patterns);
    }
    return best;
}

}  // namespace ems::smart
