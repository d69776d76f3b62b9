#include "core/content/wvg/rounding.h"

#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/write/search.h"

#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNoSuchGrid{"wvg-bad-grid", Severity::Error, "G.1.3",
                                  say("Problem", "A drawing of this size cannot have that grid.")};

double longEdgeOf(const WvgDrawing& drawing) {
    return std::max(drawing.width, drawing.height);
}

double halfStepOf(const WvgDrawing& drawing, const Grid& grid) {
    const Point picture = pictureSizeOn(drawing, grid);
    const GridScope scope = globalScope(grid, picture.x, picture.y);
    return std::max(scope.gridLines[kX].step(), scope.gridLines[kY].step()) / 2;
}

/// Does all the rounding except snapping to the grid.
void prepare(WvgDrawing& drawing, ColorDepth colors, double tolerance, RoundingChanges& changes) {
    roundColors(drawing, colors, changes);
    roundAnglesAndScales(drawing, changes);
    roundArcs(drawing, tolerance, changes);
}

RoundedDrawing snapped(WvgDrawing drawing, const Grid& grid, RoundingChanges changes) {
    const double shift = snapToGrid(drawing, grid, changes);
    return {std::move(drawing), shift, changes.problems()};
}

FlatGrid flatGridOf(const WvgDrawing& drawing, double steps) {
    const auto across = [&](double edge) {
        const double count = std::round(edge / longEdgeOf(drawing) * steps);
        return count >= 1 ? static_cast<int>(std::min(count, steps)) : 1;
    };
    return {across(drawing.width), across(drawing.height)};
}

/// With steps no longer than `step`, if the drawing's size has lines so close.
CompactGrid evenCompactGrid(const WvgDrawing& drawing, double step) {
    const auto axisFor = [&](double edge) {
        Axis axis = axesFor(drawing.size).front();
        while (axis.bits < axesFor(drawing.size).back().bits && edge / axis.steps() > step * (1 + 1e-9))
            ++axis.bits;
        return axis;
    };
    const Point picture = pictureSizeOn(drawing, CompactGrid{});
    return {axisFor(picture.x), axisFor(picture.y)};
}

/// Grids that may be cheaper than the even one and still keep each point within `tolerance`.
std::vector<Grid> candidateGrids(const WvgDrawing& drawing, double tolerance) {
    std::vector<Grid> grids;
    if (drawing.grid)
        grids.push_back(*drawing.grid);
    if (tolerance < 0.5 && longEdgeOf(drawing) >= 1)  // Icons are often drawn on whole units.
        grids.emplace_back(flatGridOf(drawing, std::round(longEdgeOf(drawing))));
    const Point picture = pictureSizeOn(drawing, CompactGrid{});
    const std::array positions{positionsOf(drawing, kX), positionsOf(drawing, kY)};
    for (const bool even : {true, false}) {
        const auto x = coarsestAxis(positions[kX], picture.x, tolerance, drawing.size, even);
        const auto y = coarsestAxis(positions[kY], picture.y, tolerance, drawing.size, even);
        if (x && y)
            grids.emplace_back(CompactGrid{*x, *y});
    }
    grids.emplace_back(
        evenCompactGrid(drawing, 2 * tolerance));  // Lengths may need a finer one than points do.
    return grids;
}

bool keepsPicture(const WvgDrawing& drawing, const Grid& grid, double tolerance) {
    const Point picture = pictureSizeOn(drawing, grid);
    return drawing.size == DrawingSize::Character ||
           std::max(std::abs(picture.x - drawing.width), std::abs(picture.y - drawing.height)) <= tolerance;
}

Result<EncodedDrawing> written(RoundedDrawing rounded) {
    Result<Bytes> stream = writeDrawing(rounded.drawing);
    if (!stream)
        return fail(std::move(stream.error()));
    return EncodedDrawing{std::move(*stream), std::move(rounded)};
}

/// Whether `a` is shorter than `b`, or equally short and closer to the original.
bool isBetter(const EncodedDrawing& a, const EncodedDrawing& b) {
    return std::pair(a.stream.size(), a.rounded.largestShift) <
           std::pair(b.stream.size(), b.rounded.largestShift);
}

}  // namespace

RoundedDrawing roundToGrid(WvgDrawing drawing, const Grid& grid, ColorDepth colors) {
    if (!isValid(grid, drawing.size))
        return {std::move(drawing), 0, {kNoSuchGrid()}};
    RoundingChanges changes;
    repair(drawing, changes);
    prepare(drawing, colors, halfStepOf(drawing, grid), changes);
    return snapped(std::move(drawing), grid, std::move(changes));
}

Grid evenGrid(const WvgDrawing& drawing, int gridSteps) {
    const double steps = std::clamp(gridSteps, kMinGridSteps, kMaxGridSteps);
    if (drawing.size == DrawingSize::Standard)
        return flatGridOf(drawing, steps);
    return evenCompactGrid(drawing, longEdgeOf(drawing) / steps);
}

Result<EncodedDrawing> encode(const WvgDrawing& drawing, const Precision& precision) {
    WvgDrawing prepared = drawing;
    RoundingChanges changes;
    repair(prepared, changes);
    for (const Problem& problem : changes.problems())
        if (problem.severity == Severity::Error)
            return fail(problem);
    const Grid even = evenGrid(prepared, precision.gridSteps);
    double tolerance =
        longEdgeOf(prepared) / std::clamp(precision.gridSteps, kMinGridSteps, kMaxGridSteps) / 2;
    tolerance = std::max(tolerance, halfStepOf(prepared, even)) * (1 + 1e-9);
    prepare(prepared, precision.colors, tolerance, changes);

    Result<EncodedDrawing> best = written(snapped(prepared, even, changes));
    std::vector<Grid> tried{even};
    for (const Grid& grid : candidateGrids(prepared, tolerance)) {
        if (std::ranges::find(tried, grid) != tried.end() || !isValid(grid, prepared.size) ||
            !keepsPicture(prepared, grid, tolerance))
            continue;
        tried.push_back(grid);
        RoundedDrawing rounded = snapped(prepared, grid, changes);
        if (rounded.largestShift > tolerance)
            continue;
        Result<EncodedDrawing> candidate = written(std::move(rounded));
        if (candidate && (!best || best->rounded.largestShift > tolerance || isBetter(*candidate, *best)))
            best = std::move(candidate);
    }
    return best;
}

}  // namespace ems::wvg
