#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/fit_grid.h"
#include "core/media/vector/svg/region.h"

#include <QtMath>

#include <set>

namespace ems::svg {

namespace {

constexpr double kAngleUnit = 1.40625;
constexpr double kAngleBits = 9;

enum class PrimitiveKind : std::uint8_t { Rectangle, Rounded, Ellipse };

/// The distance from a point to the outline of a primitive with half extents `half`, centred on the origin.
double distanceTo(PrimitiveKind kind, QPointF half, QPointF point) {
    if (kind == PrimitiveKind::Ellipse) {
        const QPointF unit(point.x() / half.x(), point.y() / half.y());
        const double reach = drawing::lengthOf(unit);
        const double slope = drawing::lengthOf({unit.x() / half.x(), unit.y() / half.y()});
        return slope > 0 ? std::abs(reach * (reach - 1) / slope) : std::min(half.x(), half.y());
    }
    const double radius = kind == PrimitiveKind::Rounded ? 0.4 * std::min(half.x(), half.y()) : 0;
    const double x = std::abs(point.x()) - half.x() + radius;
    const double y = std::abs(point.y()) - half.y() + radius;
    return std::abs(drawing::lengthOf({std::max(x, 0.0), std::max(y, 0.0)}) + std::min(std::max(x, y), 0.0) -
                    radius);
}

/// The angles to try: horizontal, the longest edge and the principal axis, each within 45 degrees of
/// horizontal.
std::set<double> anglesOf(const QPolygonF& loop) {
    const QPointF center = loop.boundingRect().center();
    QPointF longest;
    QPointF doubled;
    for (qsizetype index = 1; index < loop.size(); ++index) {
        const QPointF edge = loop[index] - loop[index - 1];
        const QPointF arm = (loop[index] + loop[index - 1]) / 2 - center;
        longest = drawing::lengthOf(edge) > drawing::lengthOf(longest) ? edge : longest;
        doubled +=
            QPointF(arm.x() * arm.x() - arm.y() * arm.y(), 2 * arm.x() * arm.y()) * drawing::lengthOf(edge);
    }
    const auto coded = [](double radians) {
        return std::round(std::remainder(qRadiansToDegrees(radians), 90) / kAngleUnit) * kAngleUnit;
    };
    return {0, coded(std::atan2(longest.y(), longest.x())), coded(std::atan2(doubled.y(), doubled.x()) / 2)};
}

std::optional<FittedGeometry> fitPrimitiveAtAngle(const QPolygonF& loop, PrimitiveKind kind, double angle,
                                                  const drawing::FitRules& rules) {
    const QTransform turn = QTransform().rotate(angle);
    const QRectF box = turn.transposed().map(loop).boundingRect();
    const QPointF extent(box.width(), box.height());
    const QPointF center = rules.snap(turn.map(box.center()));
    const QPointF size = rules.snap(extent);
    // A loop may stay close to the outline without enclosing it, so the areas are compared too.
    const double fullness =
        areaOf(loop) / (box.width() * box.height() * (kind == PrimitiveKind::Ellipse ? M_PI_4 : 1));
    if (size.x() <= 0 || size.y() <= 0 || std::abs(fullness - 1) > 0.1)
        return std::nullopt;

    const QPolygonF level = turn.transposed().map(loop.translated(-center));
    const drawing::FitError deviation =
        drawing::measureFitError({level.data(), level.data() + level.size()},
                                 [&](QPointF at) { return distanceTo(kind, size / 2, at); });
    const double forced =
        drawing::lengthOf(center - turn.map(box.center())) + drawing::lengthOf(size - extent) / 2;
    if (deviation.maximum > std::max(rules.tolerance, forced + rules.tolerance / 2))
        return std::nullopt;

    const double bits = rules.pointBits * (size.x() == size.y() ? 1.5 : 2) + (angle == 0 ? 0 : kAngleBits);
    const wvg::Point at = drawing::toWvg(center);
    if (kind == PrimitiveKind::Ellipse)
        return FittedGeometry{wvg::Ellipse{at, size.x(), size.y(), angle}, deviation.costInBits(rules), bits};
    return FittedGeometry{wvg::Rectangle{at, size.x(), size.y(), angle, kind == PrimitiveKind::Rounded},
                          deviation.costInBits(rules), bits};
}

}  // namespace

std::optional<FittedGeometry> fitPrimitive(const QPolygonF& loop, const drawing::FitRules& rules) {
    QPolygonF closed = loop;
    closed << loop.front();
    closed = drawing::simplifyPolyline(closed, rules.tolerance / 16);
    std::optional<FittedGeometry> best;
    for (const double angle : anglesOf(closed)) {
        for (const PrimitiveKind kind :
             {PrimitiveKind::Rectangle, PrimitiveKind::Rounded, PrimitiveKind::Ellipse}) {
            auto primitive = fitPrimitiveAtAngle(closed, kind, angle, rules);
            if (primitive && (!best || primitive->bits + primitive->errorCost < best->bits + best->errorCost))
                best = std::move(primitive);
        }
    }
    return best;
}

}  // namespace ems::svg
