#include "core/content/wvg/write/stream_elements.h"

#include <cmath>
#include <set>

namespace ems::wvg {

namespace {

constexpr int kMostCopiesInLine = 16;

/// Row and column of the grid, so that a set runs row by row.
using GridPlace = std::pair<std::int64_t, std::int64_t>;

/// A reuse that only moves its target, in the place of a shape of one colour. Among others like it, its order
/// does not show.
const Reuse* movedCopyIn(const StreamElement& item) {
    return item.isRepeatInOneColor && !item.envelope ? std::get_if<Reuse>(&item.content) : nullptr;
}

/// Takes the first place, and the rows and columns that continue it. An array may be no larger than `most`.
Reuse takeArray(std::set<GridPlace>& places, Reuse reuse, Point step, GridPlace most) {
    const auto [top, left] = *places.begin();
    const auto next = std::next(places.begin());
    const std::int64_t across = next != places.end() && next->first == top ? next->second - left : 0;
    int columns = 1;
    while (across > 0 && columns < kMostCopiesInLine && (columns + 1) * across <= most.second &&
           places.contains({top, left + columns * across}))
        ++columns;
    const auto hasRow = [&](std::int64_t row) {
        for (int column = 0; column < columns; ++column)
            if (!places.contains({row, left + column * across}))
                return false;
        return true;
    };
    const auto below = std::ranges::find_if(
        places, [&](const GridPlace& place) { return place.first > top && place.second == left; });
    const std::int64_t down = below == places.end() ? 0 : below->first - top;
    int rows = 1;
    while (down > 0 && rows < kMostCopiesInLine && (rows + 1) * down <= most.first &&
           hasRow(top + rows * down))
        ++rows;
    for (int copy = 0; copy < rows * columns; ++copy)
        places.erase({top + copy / columns * down, left + copy % columns * across});

    const auto length = [](std::int64_t steps, double size) { return static_cast<double>(steps) * size; };
    reuse.transform.translation = {length(left, step.x), length(top, step.y)};
    reuse.array = {columns, rows, columns > 1 ? length(columns * across, step.x) : 0,
                   rows > 1 ? length(rows * down, step.y) : 0};
    return reuse;
}

}  // namespace

StreamElements withArrays(const StreamElements& items, const GridScope& global, Point picture) {
    const Point step{global.gridLines[kX].step(), global.gridLines[kY].step()};
    const auto placeOf = [step](Point at) {
        return GridPlace{std::llround(at.y / step.y), std::llround(at.x / step.x)};
    };
    std::set<std::size_t> targets;
    for (const StreamElement& item : items)
        targets.insert(item.target);

    StreamElements joined;
    std::vector<std::size_t> newIndex(items.size());
    for (std::size_t begin = 0; begin < items.size();) {
        StreamElement first = items[begin];
        const Reuse* reuse = movedCopyIn(items[begin]);
        std::set<GridPlace> places;
        std::size_t end = begin;
        for (; reuse && end < items.size() && !targets.contains(end) && movedCopyIn(items[end]) &&
               items[end].target == first.target && movedCopyIn(items[end])->style == reuse->style;
             ++end)
            places.insert(placeOf(movedCopyIn(items[end])->transform.translation));
        newIndex[begin] = joined.size();
        // Two reuses are hardly longer than an array, and easier to edit.
        if (places.size() < 3) {
            places.clear();
            end = begin;
            joined.push_back(first);
        }
        while (!places.empty()) {
            first.content = takeArray(places, *reuse, step, placeOf(picture));
            joined.push_back(first);
        }
        begin = std::max(end, begin + 1);
    }
    for (StreamElement& item : joined)
        item.target = newIndex[item.target];
    return joined;
}

}  // namespace ems::wvg
