#pragma once

#include "core/content/wvg/rounding.h"
#include "core/content/wvg/shape.h"
#include "core/media/vector/painting/curve_fit.h"
#include "core/media/vector/svg/region.h"

#include <optional>

namespace ems::svg {

/// A grid to fit to, and how closely. Lengths are in the drawing's units.
struct FitGrid {
    wvg::Grid grid;
    QSizeF step;
    QSizeF picture;  ///< A whole number of steps.
    int detail = 0;
    drawing::FitRules rules;
};

/// The grids to try at a detail level. `sourceSteps` is the source's resolution along the longer edge, if
/// known.
std::vector<FitGrid> fitGridsFor(QSizeF picture, wvg::DrawingSize size, int detail, double sourceSteps);

/// One attempt to fit a drawing, on one grid.
struct FitCandidate {
    wvg::WvgDrawing drawing;
    double errorCost = 0;  ///< As FitError::costInBits(); comparable at one detail level.
    Problems notes;
};

struct FittedGeometry {
    wvg::Geometry geometry;
    double errorCost = 0;
    double bits = 0;  ///< Set only by fitPrimitive().
};

/// The error cost of leaving the loop out.
double costOfDropping(const QPolygonF& loop, const drawing::FitRules& rules);

/// As a path, or as a rectangle or an ellipse where that is shorter. A closed line ends where it starts.
FittedGeometry fitOutline(const QPolygonF& line, const drawing::FitRules& rules);

/// All the regions as one shape to be filled, or nothing if none is left. `lost` counts the specks and
/// pinholes that are too small for the rules.
std::optional<FittedGeometry> fitArea(std::span<const Region> regions, const drawing::FitRules& rules,
                                      int& lost);

namespace problem {
constexpr ProblemKind kDetailsLost{"drawing-details-lost", Severity::Note, "",
                                   sayN("Svg", "This detail leaves out %n speck(s) or pinhole(s).")};
}

/// Finds a rectangle or ellipse on the grid that matches the loop, within the tolerance plus rounding error.
std::optional<FittedGeometry> fitPrimitive(const QPolygonF& loop, const drawing::FitRules& rules);

}  // namespace ems::svg
