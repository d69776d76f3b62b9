#include "core/media/adapt/adapted_positions.h"

#include <ranges>

namespace ems {

void AdaptedPositions::removeLead(std::size_t lead) {
    if (lead == 0)
        return;
    for (Pair& pair : m_pairs)
        pair.master = {pair.master.begin - lead, pair.master.end - lead};
    m_pairs.insert(m_pairs.begin(), {{0, 0}, {0, lead}});
}

ContentRange AdaptedPositions::map(ContentRange range, ContentRange Pair::* from,
                                   ContentRange Pair::* to) const {
    const auto unitAt = [&](std::size_t position) -> ContentRange {
        for (const Pair& pair : m_pairs | std::views::reverse) {
            if ((pair.*from).contains(position))
                return pair.*to;
            if (position >= (pair.*from).end) {
                const std::size_t begin = (pair.*to).end + position - (pair.*from).end;
                return {begin, begin + 1};
            }
        }
        return {position, position + 1};
    };
    const std::size_t begin = unitAt(range.begin).begin;
    return {begin, range.empty() ? begin : unitAt(range.end - 1).end};
}

}  // namespace ems
