#pragma once

#include "core/content/wvg/grid.h"

#include <array>
#include <optional>
#include <span>

/// Conversion between the grid coordinates of a stream and the units of a drawing.
namespace ems::wvg {

enum class DrawingSize : std::uint8_t;

/// Indices into pairs of X and Y values.
constexpr std::size_t kX = 0;
constexpr std::size_t kY = 1;

constexpr double componentOf(Point point, std::size_t direction) {
    return direction == kX ? point.x : point.y;
}

/// Whether the values are equal apart from floating-point error.
bool fuzzyEqual(double a, double b);

/// How many `unit`s make `value`, if that is a whole number.
std::optional<std::int64_t> multipleOf(double value, double unit);

/// The lines of a grid in one direction. Past the edges they go on in even steps.
class GridLines {
public:
    GridLines(double origin = 0, double step = 1) : m_origin(origin), m_step(step) {}
    GridLines(const Axis& axis, double edge);

    /// The unit of sizes and translations, which is even on any grid.
    double step() const { return m_step; }
    double position(std::int64_t line) const;
    std::int64_t nearest(double at) const;
    std::optional<std::int64_t> lineAt(double at) const;

private:
    double m_origin = 0;
    double m_step = 1;
    // Only for uneven grids: the density is m_peak between the two shares of the edge, m_valley outside.
    int m_steps = 0;
    double m_from = 0;
    double m_to = 0;
    double m_peak = 1;
    double m_valley = 1;
};

/// The grid in force for an element.
struct GridScope {
    std::array<GridLines, 2> gridLines;
    std::array<unsigned, 2> bits{};  ///< Of a compact coordinate.
    double shortEdge = 1;
    bool flat = true;
    bool local = false;

    /// The last line of a compact grid. The next value is the terminator.
    std::int64_t lastLine(std::size_t direction) const { return (1 << bits[direction]) - 2; }
};

GridScope globalScope(const Grid& grid, double width, double height);
GridScope localScope(const LocalEnvelope& envelope, const GridScope& global);

/// The number of steps along the shorter edge, indexed by resolution code.
constexpr std::array kResolutions{27, 32, 38, 48, 64, 85, 128, 160};

constexpr unsigned kWidestAspect = 6;

/// The longer edge over the shorter: (4/3)^aspect.
double ratioOf(unsigned aspect);
unsigned nearestAspect(double width, double height);

/// Every axis that a header can describe, from coarse to fine, with the even axis first for each bit count.
std::span<const Axis> axesFor(DrawingSize size);

/// With the peak's unused fields cleared.
Axis normalizedAxis(Axis axis);
bool isValid(const Grid& grid, DrawingSize size);

}  // namespace ems::wvg
