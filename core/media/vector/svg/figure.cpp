#include "core/media/vector/svg/figure.h"

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/region.h"

#include <QtMath>

#include <set>

namespace ems::svg {

namespace {

constexpr double kAngleUnit = 1.40625;
constexpr double kAngleBits = 9;

enum class Form : std::uint8_t { Rectangle, Rounded, Ellipse };

/// From a point to the outline of a form with half extents `half` about the origin.
double distanceTo(Form form, QPointF half, QPointF point) {
    if (form == Form::Ellipse) {
        const QPointF unit(point.x() / half.x(), point.y() / half.y());
        const double reach = drawing::lengthOf(unit);
        const double slope = drawing::lengthOf({unit.x() / half.x(), unit.y() / half.y()});
        return slope > 0 ? std::abs(reach * (reach - 1) / slope) : std::min(half.x(), half.y());
    }
    const double radius = form == Form::Rounded ? 0.4 * std::min(half.x(), half.y()) : 0;
    const double x = std::abs(point.x()) - half.x() + radius;
    const double y = std::abs(point.y()) - half.y() + radius;
    return std::abs(drawing::lengthOf({std::max(x, 0.0), std::max(y, 0.0)}) + std::min(std::max(x, y), 0.0) -
                    radius);
}

/// Level, along the longest edge, and along the principal axis; each within 45 degrees of level.
std::set<double> anglesOf(const QPolygonF& loop) {
    const QPointF centre = loop.boundingRect().center();
    QPointF longest;
    QPointF doubled;
    for (qsizetype index = 1; index < loop.size(); ++index) {
        const QPointF edge = loop[index] - loop[index - 1];
        const QPointF arm = (loop[index] + loop[index - 1]) / 2 - centre;
        longest = drawing::lengthOf(edge) > drawing::lengthOf(longest) ? edge : longest;
        doubled +=
            QPointF(arm.x() * arm.x() - arm.y() * arm.y(), 2 * arm.x() * arm.y()) * drawing::lengthOf(edge);
    }
    const auto coded = [](double radians) {
        return std::round(std::remainder(qRadiansToDegrees(radians), 90) / kAngleUnit) * kAngleUnit;
    };
    return {0, coded(std::atan2(longest.y(), longest.x())), coded(std::atan2(doubled.y(), doubled.x()) / 2)};
}

std::optional<Figure> figureAt(const QPolygonF& loop, Form form, double angle,
                               const drawing::FitRules& rules) {
    const QTransform turn = QTransform().rotate(angle);
    const QRectF box = turn.transposed().map(loop).boundingRect();
    const QPointF extent(box.width(), box.height());
    const QPointF centre = rules.snap(turn.map(box.center()));
    const QPointF size = rules.snap(extent);
    // A loop may keep to the outline and yet not go round it.
    const double fullness =
        areaOf(loop) / (box.width() * box.height() * (form == Form::Ellipse ? M_PI_4 : 1));
    if (size.x() <= 0 || size.y() <= 0 || std::abs(fullness - 1) > 0.1)
        return std::nullopt;

    const QPolygonF level = turn.transposed().map(loop.translated(-centre));
    const drawing::Stray stray = drawing::strayOf({level.data(), level.data() + level.size()},
                                                  [&](QPointF at) { return distanceTo(form, size / 2, at); });
    const double forced =
        drawing::lengthOf(centre - turn.map(box.center())) + drawing::lengthOf(size - extent) / 2;
    if (stray.most > std::max(rules.tolerance, forced + rules.tolerance / 2))
        return std::nullopt;

    const double bits = rules.pointBits * (size.x() == size.y() ? 1.5 : 2) + (angle == 0 ? 0 : kAngleBits);
    const wvg::Point at = drawing::toWvg(centre);
    if (form == Form::Ellipse)
        return Figure{wvg::Ellipse{at, size.x(), size.y(), angle}, bits, stray.costUnder(rules)};
    return Figure{wvg::Rectangle{at, size.x(), size.y(), angle, form == Form::Rounded}, bits,
                  stray.costUnder(rules)};
}

}  // namespace

std::optional<Figure> figureLike(const QPolygonF& loop, const drawing::FitRules& rules) {
    QPolygonF closed = loop;
    closed << loop.front();
    closed = drawing::thinned(closed, rules.tolerance / 16);
    std::optional<Figure> best;
    for (const double angle : anglesOf(closed)) {
        for (const Form form : {Form::Rectangle, Form::Rounded, Form::Ellipse}) {
            auto figure = figureAt(closed, form, angle, rules);
            if (figure && (!best || figure->bits + figure->strayCost < best->bits + best->strayCost))
                best = std::move(figure);
        }
    }
    return best;
}

}  // namespace ems::svg
