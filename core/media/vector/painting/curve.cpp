#include "core/media/vector/painting/curve.h"

#include <QPolygonF>
#include <QTransform>

#include <algorithm>

namespace ems::drawing {

namespace {

/// Uses cubics of at most 90 degrees each, which deviate from the circle by 0.03% of its radius.
void addArc(QPainterPath& path, QPointF from, QPointF to, double bulge) {
    const QPointF chord = to - from;
    const double sweep = 4 * std::atan(2 * bulge);
    if (std::abs(sweep) > M_PI_2 + 1e-9) {
        const QPointF top = (from + to) / 2 + leftOf(chord) * bulge;
        const double half = std::tan(sweep / 8) / 2;
        addArc(path, from, top, half);
        addArc(path, top, to, half);
        return;
    }
    const double reach = 1 / (3 * std::pow(std::cos(sweep / 4), 2));
    const QPointF along = chord * (reach * std::cos(sweep / 2));
    const QPointF out = leftOf(chord) * (reach * std::sin(sweep / 2));
    path.cubicTo(from + along + out, to - along + out, to);
}

}  // namespace

double distanceToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF chord = to - from;
    const double square = QPointF::dotProduct(chord, chord);
    const double share = square > 0 ? QPointF::dotProduct(point - from, chord) / square : 0;
    return lengthOf(point - from - chord * std::clamp(share, 0.0, 1.0));
}

QPainterPath pathOf(const Curve& curve) {
    QPainterPath path(curve.start);
    for (QPointF from = curve.start; const CurveSegment& segment : curve.segments) {
        if (segment.controls.size() > 1)
            path.cubicTo(segment.controls.front(), segment.controls.back(), segment.to);
        else if (!segment.controls.empty())
            path.quadTo(segment.controls.front(), segment.to);
        else if (segment.bulge != 0)
            addArc(path, from, segment.to, segment.bulge);
        else
            path.lineTo(segment.to);
        from = segment.to;
    }
    return path;
}

QList<QPolygonF> flatten(const QPainterPath& path, double tolerance) {
    // Qt flattens to half a unit.
    const double scale = 0.5 / tolerance;
    QList<QPolygonF> lines = path.toSubpathPolygons(QTransform::fromScale(scale, scale));
    for (QPolygonF& line : lines) {
        for (QPointF& point : line)
            point /= scale;
    }
    return lines;
}

QPolygonF simplifyPolyline(const QPolygonF& points, double tolerance) {
    // The Douglas-Peucker algorithm, in chunks, because its time is quadratic on a zigzag.
    constexpr qsizetype kChunkSize = 1024;
    std::vector<std::pair<qsizetype, qsizetype>> open;
    for (qsizetype last = points.size() - 1; last > 0; last -= kChunkSize)
        open.emplace_back(std::max<qsizetype>(last - kChunkSize, 0), last);

    QPolygonF kept = points.mid(0, 1);
    while (!open.empty()) {
        const auto [first, last] = open.back();
        open.pop_back();
        qsizetype farthest = first;
        double most = tolerance;
        for (qsizetype index = first + 1; index < last; ++index) {
            const double distance = distanceToSegment(points[index], points[first], points[last]);
            if (distance > most) {
                most = distance;
                farthest = index;
            }
        }
        if (farthest != first) {
            open.emplace_back(farthest, last);
            open.emplace_back(first, farthest);
        } else if (points[last] != kept.back()) {
            kept.push_back(points[last]);
        }
    }
    return kept;
}

}  // namespace ems::drawing
