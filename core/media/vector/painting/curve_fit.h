#pragma once

#include "core/media/vector/painting/curve.h"

#include <QPolygonF>

#include <algorithm>
#include <functional>
#include <span>

namespace ems::drawing {

struct FitRules {
    double tolerance = 1;  ///< How far the fit may stray, apart from what rounding forces on it.
    std::function<QPointF(QPointF)> snap = [](QPointF point) {
        return point;
    };  ///< To the nearest grid point.
    double pointBits = 14;
    int bulgeSteps = 30;  ///< Bulges are multiples of one over this: 14 or 30.
    bool beziers = true;
};

/// How far a fit is from the points that it follows.
struct Stray {
    double most = 0;
    double squares = 0;  ///< Of the distance, integrated along the points.

    /// The bits that it would be worth to be rid of it.
    double costUnder(const FitRules& rules) const { return squares / std::pow(rules.tolerance, 3); }
};

/// `distance` gives how far a point is from the fit.
template <typename Distance>
Stray strayOf(std::span<const QPointF> points, const Distance& distance) {
    double before = distance(points.front());
    Stray stray{before};
    for (std::size_t index = 1; index < points.size(); ++index) {
        const double middle = distance((points[index - 1] + points[index]) / 2);
        const double after = distance(points[index]);
        stray.most = std::max({stray.most, middle, after});
        stray.squares += lengthOf(points[index] - points[index - 1]) *
                         (before * before + 4 * middle * middle + after * after) / 6;
        before = after;
    }
    return stray;
}

struct FittedCurve {
    Curve curve;  ///< Has arcs or Bezier curves, never both, as a WVG line has.
    double bits = 0;
    double strayCost = 0;

    double cost() const { return bits + strayCost; }
};

/// The line through `points` in few bits, with every point and bulge already rounded. `points` is not empty.
FittedCurve fitLine(const QPolygonF& points, const FitRules& rules);

/// Likewise for a loop. The fit ends where it starts, with its longest straight piece if it has one.
FittedCurve fitLoop(const QPolygonF& points, const FitRules& rules);

}  // namespace ems::drawing
