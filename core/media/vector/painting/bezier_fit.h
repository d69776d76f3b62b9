#pragma once

#include "core/media/vector/painting/curve_fit.h"

namespace ems::drawing {

struct FittedPiece {
    Piece piece;
    Stray stray;
};

/// The Bezier curve with one or two control points that best follows `points`, by least squares.
FittedPiece fitBezier(std::span<const QPointF> points, int controls, const FitRules& rules);

}  // namespace ems::drawing
