#include "core/media/vector/painting/freehand.h"

#include "core/media/vector/painting/curve_fit.h"
#include "core/media/vector/painting/geometry.h"

namespace ems::drawing {

namespace {

/// Takes out the stairs of a pointer that moves in whole pixels. No point moves further than `most`.
QPolygonF steadied(const QPolygonF& points, double most) {
    QPolygonF steady = points;
    for (qsizetype index = 1; index + 1 < points.size(); ++index) {
        const QPointF pull = (points[index - 1] + points[index + 1] - points[index] * 2) / 3;
        if (const double length = lengthOf(pull); length > 0)
            steady[index] += pull * std::min(1.0, most / length);
    }
    return steady;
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
    return toWvg(fitLine(steadied(points, 0.15 * tolerance), rules).curve, false);
}

}  // namespace ems::drawing
