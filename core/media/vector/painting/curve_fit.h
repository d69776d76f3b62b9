#pragma once

#include "core/media/vector/painting/curve.h"

#include <QPolygonF>

#include <algorithm>
#include <functional>
#include <span>

namespace ems::drawing {

struct FitRules {
    double tolerance = 1;  ///< The maximum deviation, apart from what rounding forces.
    std::function<QPointF(QPointF)> snap = [](QPointF point) {
        return point;
    };  ///< To the nearest grid point.
    double pointBits = 14;
    int bulgeSteps = 30;  ///< Bulges are multiples of one over this: 14 or 30.
    bool beziers = true;
};

/// How far a fit is from the points that it follows.
struct FitError {
    double maximum = 0;
    double sumOfSquares = 0;  ///< The squared distance, integrated along the points.

    /// The error as a cost in bits, so that it can be traded against size.
    double costInBits(const FitRules& rules) const { return sumOfSquares / std::pow(rules.tolerance, 3); }
};

/// `distance` gives how far a point is from the fit.
template <typename Distance>
FitError measureFitError(std::span<const QPointF> points, const Distance& distance) {
    double before = distance(points.front());
    FitError deviation{before};
    for (std::size_t index = 1; index < points.size(); ++index) {
        const double middle = distance((points[index - 1] + points[index]) / 2);
        const double after = distance(points[index]);
        deviation.maximum = std::max({deviation.maximum, middle, after});
        deviation.sumOfSquares += lengthOf(points[index] - points[index - 1]) *
                                  (before * before + 4 * middle * middle + after * after) / 6;
        before = after;
    }
    return deviation;
}

struct FittedCurve {
    Curve curve;  ///< Has arcs or Bezier curves, never both, as a WVG line has.
    double bits = 0;
    double errorCost = 0;

    double cost() const { return bits + errorCost; }
};

/// The line through `points` in few bits, with every point and bulge already rounded. `points` is not empty.
FittedCurve fitLine(const QPolygonF& points, const FitRules& rules);

/// The same for a closed loop. The fit ends where it starts, with its longest straight segment if it has one.
FittedCurve fitLoop(const QPolygonF& points, const FitRules& rules);

struct FittedSegment {
    CurveSegment segment;
    FitError deviation;
};

/// The Bezier curve with one or two control points that best follows `points`, by least squares.
FittedSegment fitBezier(std::span<const QPointF> points, int controls, const FitRules& rules);

}  // namespace ems::drawing
