#include "core/analysis/handsets/handset_simulation.h"

#include <algorithm>

namespace ems {

namespace {

/// For each object, the number of characters before it.
std::vector<std::size_t> objectOffsetsOf(const Content& content) {
    std::vector<std::size_t> offsets;
    for (const PlacedObject& placed : objectsOf(content))
        offsets.push_back(placed.position - offsets.size());
    return offsets;
}

/// The positions that stand for the one character or object at `position`.
ContentRange mapOne(std::size_t position, std::span<const std::size_t> from,
                    std::span<const std::size_t> to) {
    std::size_t before = 0;
    while (before < from.size() && from[before] + before < position)
        ++before;
    const std::size_t characters = position - before;
    const auto own = std::ranges::equal_range(from, characters);
    const auto other = std::ranges::equal_range(to, characters);
    const std::size_t first = characters + (other.begin() - to.begin());
    const std::size_t index = before - (own.begin() - from.begin());
    if (index == own.size())
        return {first + other.size(), first + other.size() + 1};
    return own.size() == other.size() ? ContentRange{first + index, first + index + 1}
                                      : ContentRange{first, first + other.size()};
}

}  // namespace

ContentRange mapByCharacters(ContentRange range, const Content& from, const Content& to) {
    if (&from == &to)
        return range;
    const std::vector<std::size_t> own = objectOffsetsOf(from);
    const std::vector<std::size_t> other = objectOffsetsOf(to);
    const std::size_t length = lengthOf(to);
    const std::size_t begin = std::min(mapOne(range.begin, own, other).begin, length);
    return {begin, range.empty() ? begin : std::min(mapOne(range.end - 1, own, other).end, length)};
}

}  // namespace ems
