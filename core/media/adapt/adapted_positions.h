#pragma once

#include "core/sms/message/content.h"

namespace ems {

/// Maps positions between a master and the message that was derived from it. Without replacements they are
/// the same.
class AdaptedPositions {
public:
    /// Call it in the order of the positions.
    void replace(ContentRange inMaster, ContentRange inResult) { m_pairs.push_back({inMaster, inResult}); }
    /// The positions so far counted `lead` characters before the master, which only the result has.
    void removeLead(std::size_t lead);

    ContentRange toResult(ContentRange range) const { return map(range, &Pair::master, &Pair::result); }
    ContentRange toMaster(ContentRange range) const { return map(range, &Pair::result, &Pair::master); }

    bool operator==(const AdaptedPositions&) const = default;

private:
    struct Pair {
        ContentRange master;
        ContentRange result;
        bool operator==(const Pair&) const = default;
    };

    /// A range that covers a part of a replacement takes all of it.
    ContentRange map(ContentRange range, ContentRange Pair::* from, ContentRange Pair::* to) const;

    std::vector<Pair> m_pairs;
};

}  // namespace ems
