#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ems::wvg {

namespace {

template <typename Value>
void addOnce(std::vector<Value>& values, const Value& value) {
    if (std::ranges::find(values, value) == values.end())
        values.push_back(value);
}

bool passesNear(const GridLines& axisLines, std::span<const double> positions, double tolerance) {
    return std::ranges::all_of(positions, [&](double at) {
        return std::abs(axisLines.position(axisLines.nearest(at)) - at) <= tolerance;
    });
}

bool hasAspectOf(const Grid& grid, const WvgDrawing& drawing) {
    const double ratio = drawing.width / drawing.height;
    if (const auto* flat = std::get_if<FlatGrid>(&grid))
        return fuzzyEqual(ratio * flat->height, flat->width);
    const double coded = ratioOf(nearestAspect(drawing.width, drawing.height));
    return fuzzyEqual(ratio, coded) ||
           (drawing.size == DrawingSize::Standard && fuzzyEqual(1 / ratio, coded));
}

class GridFinder {
public:
    explicit GridFinder(const WvgDrawing& drawing)
        : m_drawing(drawing), m_positions{positionsOf(drawing, kX), positionsOf(drawing, kY)},
          m_tolerance(1e-11 * std::max(drawing.width, drawing.height)) {}

    std::vector<Grid> find() {
        const Grid own = m_drawing.grid.value_or(flatWithStep(1));
        const auto* compact = std::get_if<CompactGrid>(&own);
        add(compact ? CompactGrid{normalizedAxis(compact->x), normalizedAxis(compact->y)} : own);
        if (!compact) {
            addCoarser(std::get<FlatGrid>(own));
        } else if (!m_grids.empty()) {
            for (const double step :
                 {m_drawing.width / compact->x.steps(), m_drawing.height / compact->y.steps()})
                addCoarser(flatWithStep(step));
        }
        if (hasAspectOf(CompactGrid{}, m_drawing)) {
            const std::vector<Axis> ys = axesAlong(kY, m_drawing.height, compact ? &compact->y : nullptr);
            for (const Axis& x : axesAlong(kX, m_drawing.width, compact ? &compact->x : nullptr))
                for (const Axis& y : ys)
                    add(CompactGrid{x, y});
        }
        return std::move(m_grids);
    }

private:
    bool isUsable(const Grid& grid) const {
        return isValid(grid, m_drawing.size) && hasAspectOf(grid, m_drawing);
    }

    void add(const Grid& grid) {
        if (isUsable(grid))
            addOnce(m_grids, grid);
    }

    FlatGrid flatWithStep(double step) const {
        const auto steps = [&](double edge) {
            return static_cast<int>(std::lround(std::min(edge / step, 1e6)));
        };
        return {steps(m_drawing.width), steps(m_drawing.height)};
    }

    /// Adds the grid and each coarser grid made of whole blocks of its cells, if they pass through all
    /// points.
    void addCoarser(const FlatGrid& grid) {
        if (!isUsable(grid))
            return;
        const int common = std::gcd(grid.width, grid.height);
        for (int block = common; block >= 1; --block) {
            const GridLines axisLines(0, m_drawing.width * block / grid.width);
            if (common % block == 0 && passesNear(axisLines, m_positions[kX], m_tolerance) &&
                passesNear(axisLines, m_positions[kY], m_tolerance))
                add(FlatGrid{grid.width / block, grid.height / block});
        }
    }

    /// Candidate axes. All even axes through the points are included, as sizes may need a finer one than
    /// points do.
    std::vector<Axis> axesAlong(std::size_t direction, double edge, const Axis* own) const {
        std::vector<Axis> axes;
        if (own)
            axes.push_back(normalizedAxis(*own));
        if (const auto coarsest =
                coarsestAxis(m_positions[direction], edge, m_tolerance, m_drawing.size, false))
            addOnce(axes, *coarsest);
        for (const Axis& axis : axesFor(m_drawing.size))
            if (axis.peak == 0 && passesNear(GridLines(axis, edge), m_positions[direction], m_tolerance))
                addOnce(axes, axis);
        return axes;
    }

    const WvgDrawing& m_drawing;
    std::array<std::vector<double>, 2> m_positions;
    double m_tolerance;
    std::vector<Grid> m_grids;
};

}  // namespace

std::vector<Grid> likelyGrids(const WvgDrawing& drawing) {
    return GridFinder(drawing).find();
}

std::vector<double> positionsOf(const WvgDrawing& drawing, std::size_t direction) {
    std::vector<double> positions;
    forEachShape(drawing, [&](const Shape& shape) {
        forEachPoint(shape.geometry, [&](Point at) { positions.push_back(componentOf(at, direction)); });
    });
    return positions;
}

std::optional<Axis> coarsestAxis(std::span<const double> positions, double edge, double tolerance,
                                 DrawingSize size, bool even) {
    for (const Axis& axis : axesFor(size))
        if ((!even || axis.peak == 0) && passesNear(GridLines(axis, edge), positions, tolerance))
            return axis;
    return std::nullopt;
}

}  // namespace ems::wvg
