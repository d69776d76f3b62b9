#include "core/media/vector/svg/tracing/mask.h"

#include "core/media/vector/svg/artwork.h"

namespace ems::svg::tracing {

namespace {

/// Follows the edge from the top left corner of `start`, with the mask on the right. Returns the middles of
/// the pixel edges, and marks each top edge in `followed`.
QPolygonF followEdge(const Mask& mask, QPoint start, Mask& followed) {
    QPolygonF loop;
    QPoint inside = start;
    QPoint ahead(1, 0);
    do {
        const QPoint left(ahead.y(), -ahead.x());
        if (ahead == QPoint(1, 0))
            followed.set(inside);
        loop << QPointF(inside) + QPointF(left) / 2 + QPointF(0.5, 0.5);
        if (mask.contains(inside + ahead + left)) {
            inside += ahead + left;
            ahead = left;
        } else if (mask.contains(inside + ahead)) {
            inside += ahead;
        } else {
            ahead = -left;
        }
    } while (inside != start || ahead != QPoint(1, 0));
    return loop;
}

/// Takes the steps of the pixels out. A point on the picture's border goes beyond it, so that corners there
/// stay sharp.
QPolygonF smoothed(QPolygonF loop, const QRectF& picture) {
    constexpr int kRounds = 3;
    constexpr double kBeyond = 4;
    const auto pushedOut = [](double value, double end) {
        return value < 0.25 ? -kBeyond : value > end - 0.75 ? end + kBeyond : value;
    };
    for (QPointF& point : loop)
        point = {pushedOut(point.x(), picture.right() + 0.5), pushedOut(point.y(), picture.bottom() + 0.5)};
    const qsizetype count = loop.size();
    for (int round = 0; round < kRounds; ++round) {
        const QPolygonF before = loop;
        for (qsizetype index = 0; index < count; ++index)
            loop[index] =
                (before[(index + count - 1) % count] + 2 * before[index] + before[(index + 1) % count]) / 4;
    }
    return loop;
}

}  // namespace

int Mask::count() const {
    return static_cast<int>(std::ranges::count(m_cells, 1));
}

Mask Mask::grown(int steps) const {
    Mask result = *this;
    for (const QPoint direction : {QPoint(1, 0), QPoint(0, 1)}) {
        const Mask before = result;
        forEachPixel(m_area, [&](QPoint at) {
            if (!before.contains(at) || (before.contains(at + direction) && before.contains(at - direction)))
                return;
            for (int step = -steps; step <= steps; ++step)
                if (isInArea(at + step * direction))
                    result.set(at + step * direction);
        });
    }
    return result;
}

int Mask::perimeter() const {
    int edges = 0;
    forEachPixel(m_area.adjusted(0, 0, -1, -1), [&](QPoint at) {
        for (const QPoint step : {QPoint(1, 0), QPoint(0, 1)})
            edges += m_cells[indexOf(at)] != m_cells[indexOf(at + step)] ? 1 : 0;
    });
    return edges;
}

bool isFarFromAllAround(QRgb color, const QImage& image, QPoint at, int tolerance) {
    bool far = contrastOf(color, colorAt(image, at)) > tolerance;
    if (far)
        forEachPixel(QRect(at - QPoint(1, 1), QSize(3, 3)) & image.rect(),
                     [&](QPoint near) { far = far && contrastOf(color, colorAt(image, near)) > tolerance; });
    return far;
}

std::vector<Region> outlinesOf(const Mask& mask, QSizeF size, int speck) {
    constexpr double kScale = 1 / kPixelsPerUnit;
    constexpr double kSlack = 0.4;
    const QRectF picture({}, (size / kScale).toSize());
    Mask followed(mask.area());
    QList<QPolygonF> loops;
    forEachPixel(mask.area(), [&](QPoint at) {
        if (!mask.contains(at) || mask.contains(at - QPoint(0, 1)) || followed.contains(at))
            return;
        if (const QPolygonF loop = followEdge(mask, at, followed); areaOf(loop) >= speck)
            loops << drawing::simplifyPolyline(
                QTransform::fromScale(kScale, kScale).map(smoothed(loop, picture)), kSlack);
    });
    return regionsOf(loops, Qt::OddEvenFill, QRectF({}, size));
}

}  // namespace ems::svg::tracing
