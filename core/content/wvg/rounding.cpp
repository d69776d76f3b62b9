#include "core/content/wvg/rounding.h"

#include "core/content/wvg/round/mend.h"
#include "core/content/wvg/round/snap.h"
#include "core/content/wvg/write/search.h"

#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNoSuchGrid{"wvg-bad-grid", Severity::Error, "G.1.3",
                                  say("Problem", "A drawing of this size cannot have that grid.")};

double longEdgeOf(const Drawing& drawing) {
    return std::max(drawing.width, drawing.height);
}

double halfStepOf(const Drawing& drawing, const Grid& grid) {
    const Point picture = pictureOn(drawing, grid);
    const Scope scope = globalScope(grid, picture.x, picture.y);
    return std::max(scope.rulers[kX].step(), scope.rulers[kY].step()) / 2;
}

/// All of rounding but the grid itself.
void prepare(Drawing& drawing, ColourDepth colours, double slack, Changes& changes) {
    roundColours(drawing, colours, changes);
    roundAnglesAndScales(drawing, changes);
    roundArcs(drawing, slack, changes);
}

Rounded snapped(Drawing drawing, const Grid& grid, Changes changes) {
    const double shift = snapToGrid(drawing, grid, changes);
    return {std::move(drawing), shift, changes.problems()};
}

FlatGrid flatGridOf(const Drawing& drawing, double steps) {
    const auto across = [&](double edge) {
        const double count = std::round(edge / longEdgeOf(drawing) * steps);
        return count >= 1 ? static_cast<int>(std::min(count, steps)) : 1;
    };
    return {across(drawing.width), across(drawing.height)};
}

/// With steps no longer than `step`, if the drawing's size has lines so close.
CompactGrid evenCompactGrid(const Drawing& drawing, double step) {
    const auto axisFor = [&](double edge) {
        Axis axis = axesFor(drawing.size).front();
        while (axis.bits < axesFor(drawing.size).back().bits && edge / axis.steps() > step * (1 + 1e-9))
            ++axis.bits;
        return axis;
    };
    const Point picture = pictureOn(drawing, CompactGrid{});
    return {axisFor(picture.x), axisFor(picture.y)};
}

/// Grids that may be cheaper than the even one, and yet keep each point within `slack`.
std::vector<Grid> rivalGrids(const Drawing& drawing, double slack) {
    std::vector<Grid> grids;
    if (drawing.grid)
        grids.push_back(*drawing.grid);
    if (slack < 0.5 && longEdgeOf(drawing) >= 1)  // Icons are often drawn on whole units.
        grids.emplace_back(flatGridOf(drawing, std::round(longEdgeOf(drawing))));
    const Point picture = pictureOn(drawing, CompactGrid{});
    const std::array positions{positionsOf(drawing, kX), positionsOf(drawing, kY)};
    for (const bool even : {true, false}) {
        const auto x = coarsestAxis(positions[kX], picture.x, slack, drawing.size, even);
        const auto y = coarsestAxis(positions[kY], picture.y, slack, drawing.size, even);
        if (x && y)
            grids.emplace_back(CompactGrid{*x, *y});
    }
    grids.emplace_back(evenCompactGrid(drawing, 2 * slack));  // Lengths may need a finer one than points do.
    return grids;
}

bool keepsPicture(const Drawing& drawing, const Grid& grid, double slack) {
    const Point picture = pictureOn(drawing, grid);
    return drawing.size == DrawingSize::Character ||
           std::max(std::abs(picture.x - drawing.width), std::abs(picture.y - drawing.height)) <= slack;
}

Result<Encoded> written(Rounded rounded, Repeats repeats) {
    Result<Bytes> stream = writeDrawing(rounded.drawing, repeats);
    if (!stream)
        return fail(std::move(stream.error()));
    return Encoded{std::move(*stream), std::move(rounded)};
}

/// Shorter, or as short and nearer to what was given.
bool isBetter(const Encoded& a, const Encoded& b) {
    return std::pair(a.stream.size(), a.rounded.largestShift) <
           std::pair(b.stream.size(), b.rounded.largestShift);
}

}  // namespace

Rounded roundOnto(Drawing drawing, const Grid& grid, ColourDepth colours) {
    if (!isValid(grid, drawing.size))
        return {std::move(drawing), 0, {kNoSuchGrid()}};
    Changes changes;
    mend(drawing, changes);
    prepare(drawing, colours, halfStepOf(drawing, grid), changes);
    return snapped(std::move(drawing), grid, std::move(changes));
}

Grid evenGrid(const Drawing& drawing, int fineness) {
    const double steps = std::clamp(fineness, kCoarsest, kFinest);
    if (drawing.size == DrawingSize::Standard)
        return flatGridOf(drawing, steps);
    return evenCompactGrid(drawing, longEdgeOf(drawing) / steps);
}

Result<Encoded> encode(const Drawing& drawing, const Precision& precision) {
    Drawing prepared = drawing;
    Changes changes;
    mend(prepared, changes);
    for (const Problem& problem : changes.problems())
        if (problem.severity == Severity::Error)
            return fail(problem);
    const Grid even = evenGrid(prepared, precision.fineness);
    double slack = longEdgeOf(prepared) / std::clamp(precision.fineness, kCoarsest, kFinest) / 2;
    slack = std::max(slack, halfStepOf(prepared, even)) * (1 + 1e-9);
    prepare(prepared, precision.colours, slack, changes);

    Result<Encoded> best = written(snapped(prepared, even, changes), precision.repeats);
    std::vector<Grid> tried{even};
    for (const Grid& grid : rivalGrids(prepared, slack)) {
        if (std::ranges::find(tried, grid) != tried.end() || !isValid(grid, prepared.size) ||
            !keepsPicture(prepared, grid, slack))
            continue;
        tried.push_back(grid);
        Rounded rounded = snapped(prepared, grid, changes);
        if (rounded.largestShift > slack)
            continue;
        Result<Encoded> rival = written(std::move(rounded), precision.repeats);
        if (rival && (!best || best->rounded.largestShift > slack || isBetter(*rival, *best)))
            best = std::move(rival);
    }
    return best;
}

}  // namespace ems::wvg
