#pragma once

#include "core/content/wvg/shape.h"
#include "core/media/vector/painting/curve_fit.h"

#include <optional>

namespace ems::svg {

struct FittedPrimitive {
    wvg::Geometry geometry;
    double bits = 0;
    double errorCost = 0;
};

/// Finds a rectangle or ellipse on the grid that matches the loop, within the tolerance plus rounding error.
std::optional<FittedPrimitive> fitPrimitive(const QPolygonF& loop, const drawing::FitRules& rules);

}  // namespace ems::svg
