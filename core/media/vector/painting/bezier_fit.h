#pragma once

#include "core/media/vector/painting/curve_fit.h"

namespace ems::drawing {

struct FittedSegment {
    CurveSegment segment;
    FitError deviation;
};

/// The Bezier curve with one or two control points that best follows `points`, by least squares.
FittedSegment fitBezier(std::span<const QPointF> points, int controls, const FitRules& rules);

}  // namespace ems::drawing
