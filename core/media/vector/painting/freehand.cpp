#include "core/media/vector/painting/freehand.h"

#include "core/media/vector/painting/curve_fit.h"
#include "core/media/vector/painting/geometry.h"

namespace ems::drawing {

namespace {

/// Smooths the steps of a pointer that moves in whole pixels. No point moves further than `maxShift`.
QPolygonF smoothed(const QPolygonF& points, double maxShift) {
    QPolygonF smooth = points;
    for (qsizetype index = 1; index + 1 < points.size(); ++index) {
        const QPointF pull = (points[index - 1] + points[index + 1] - points[index] * 2) / 3;
        if (const double length = lengthOf(pull); length > 0)
            smooth[index] += pull * std::min(1.0, maxShift / length);
    }
    return smooth;
}

}  // namespace

wvg::Path fitStroke(const QPolygonF& points, double tolerance, double step) {
    if (points.empty())
        return {};
    tolerance = std::max(tolerance, 1e-6);
    FitRules rules{0.7 * tolerance};
    if (step > 0)
        rules.snap = [step](QPointF at) {
            return QPointF(std::round(at.x() / step), std::round(at.y() / step)) * step;
        };
    return toWvg(fitLine(smoothed(points, 0.15 * tolerance), rules).curve, false);
}

}  // namespace ems::drawing
