#pragma once

#include <QPainterPath>

#include <cmath>
#include <vector>

/// Painting of WVG drawings (annex G), and geometry shared by the code that creates them.
namespace ems::drawing {

/// One segment of a curve: a straight line, a circular arc or a Bezier curve.
struct CurveSegment {
    QPointF to;
    double bulge = 0;               ///< An arc's height over its chord's length; positive to the left.
    std::vector<QPointF> controls;  ///< One for a quadratic, two for a cubic.

    bool straight() const { return bulge == 0 && controls.empty(); }
};

struct Curve {
    QPointF start;
    std::vector<CurveSegment> segments;
};

inline double lengthOf(QPointF vector) {
    return std::sqrt(vector.x() * vector.x() + vector.y() * vector.y());
}

inline double cross(QPointF one, QPointF other) {
    return one.x() * other.y() - one.y() * other.x();
}

/// A quarter turn to the left of `direction`, as seen on the screen.
inline QPointF leftOf(QPointF direction) {
    return {direction.y(), -direction.x()};
}

double distanceToSegment(QPointF point, QPointF from, QPointF to);

QPainterPath pathOf(const Curve& curve);

/// Converts each subpath to a polyline that deviates from it by about `tolerance` at most.
QList<QPolygonF> flatten(const QPainterPath& path, double tolerance);

/// The fewest of `points` whose line stays within `tolerance` of all. The first and the last are kept.
QPolygonF simplifyPolyline(const QPolygonF& points, double tolerance);

}  // namespace ems::drawing
