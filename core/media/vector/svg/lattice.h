#pragma once

#include "core/content/wvg/rounding.h"
#include "core/media/vector/painting/curve_fit.h"
#include "core/media/vector/svg/region.h"

namespace ems::svg {

/// A grid to fit to, and how closely. Lengths are in the drawing's units.
struct Lattice {
    wvg::Grid grid;
    QSizeF step;
    QSizeF picture;  ///< A whole number of steps.
    int detail = 0;
    drawing::FitRules rules;
};

/// The few grids that suit a detail. `ownSteps` along the longer edge are where the points lie now, if known.
std::vector<Lattice> latticesFor(QSizeF picture, wvg::DrawingSize size, int detail, double ownSteps);

/// One try at a drawing, on one lattice.
struct Draft {
    wvg::Drawing drawing;
    double strayCost = 0;  ///< As Stray::costUnder, so that drafts of one detail compare.
    Problems notes;
};

struct FittedGeometry {
    wvg::Geometry geometry;
    double strayCost = 0;
};

/// The stray cost of having nothing in its place.
double costOfLosing(const QPolygonF& loop, const drawing::FitRules& rules);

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

}  // namespace ems::svg
