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

bool passesNear(const Ruler& ruler, std::span<const double> positions, double slack) {
    return std::ranges::all_of(
        positions, [&](double at) { return std::abs(ruler.position(ruler.nearest(at)) - at) <= slack; });
}

bool hasAspectOf(const Grid& grid, const Drawing& drawing) {
    const double ratio = drawing.width / drawing.height;
    if (const auto* flat = std::get_if<FlatGrid>(&grid))
        return same(ratio * flat->height, flat->width);
    const double coded = ratioOf(nearestAspect(drawing.width, drawing.height));
    return same(ratio, coded) || (drawing.size == DrawingSize::Standard && same(1 / ratio, coded));
}

class GridFinder {
public:
    explicit GridFinder(const Drawing& drawing)
        : m_drawing(drawing), m_positions{positionsOf(drawing, kX), positionsOf(drawing, kY)},
          m_slack(1e-11 * std::max(drawing.width, drawing.height)) {}

    std::vector<Grid> find() {
        const Grid own = m_drawing.grid.value_or(flatWithStep(1));
        const auto* compact = std::get_if<CompactGrid>(&own);
        add(compact ? CompactGrid{plain(compact->x), plain(compact->y)} : own);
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

    /// The grid, and each whose cells are whole blocks of its cells, if they pass through all points.
    void addCoarser(const FlatGrid& grid) {
        if (!isUsable(grid))
            return;
        const int common = std::gcd(grid.width, grid.height);
        for (int block = common; block >= 1; --block) {
            const Ruler ruler(0, m_drawing.width * block / grid.width);
            if (common % block == 0 && passesNear(ruler, m_positions[kX], m_slack) &&
                passesNear(ruler, m_positions[kY], m_slack))
                add(FlatGrid{grid.width / block, grid.height / block});
        }
    }

    /// All the even ones that pass through the points, as sizes may need a finer one than they do.
    std::vector<Axis> axesAlong(std::size_t direction, double edge, const Axis* own) const {
        std::vector<Axis> axes;
        if (own)
            axes.push_back(plain(*own));
        if (const auto coarsest = coarsestAxis(m_positions[direction], edge, m_slack, m_drawing.size, false))
            addOnce(axes, *coarsest);
        for (const Axis& axis : axesFor(m_drawing.size))
            if (axis.peak == 0 && passesNear(Ruler(axis, edge), m_positions[direction], m_slack))
                addOnce(axes, axis);
        return axes;
    }

    const Drawing& m_drawing;
    std::array<std::vector<double>, 2> m_positions;
    double m_slack;
    std::vector<Grid> m_grids;
};

}  // namespace

std::vector<Grid> likelyGrids(const Drawing& drawing) {
    return GridFinder(drawing).find();
}

std::vector<double> positionsOf(const Drawing& drawing, std::size_t direction) {
    std::vector<double> positions;
    forEachShape(drawing, [&](const Shape& shape) {
        forEachPoint(shape.geometry, [&](Point at) { positions.push_back(along(at, direction)); });
    });
    return positions;
}

std::optional<Axis> coarsestAxis(std::span<const double> positions, double edge, double slack,
                                 DrawingSize size, bool even) {
    for (const Axis& axis : axesFor(size))
        if ((!even || axis.peak == 0) && passesNear(Ruler(axis, edge), positions, slack))
            return axis;
    return std::nullopt;
}

}  // namespace ems::wvg
