#pragma once

#include "core/content/wvg/shape.h"
#include "core/media/vector/painting/curve_fit.h"

#include <optional>

namespace ems::svg {

struct Figure {
    wvg::Geometry geometry;
    double bits = 0;
    double strayCost = 0;
};

/// The rectangle or ellipse on the grid that a loop is, within the tolerance and what rounding forces.
std::optional<Figure> figureLike(const QPolygonF& loop, const drawing::FitRules& rules);

}  // namespace ems::svg
