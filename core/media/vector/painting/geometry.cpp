#include "core/media/vector/painting/geometry.h"

#include "core/base/bytes/overloaded.h"

#include <QFontMetricsF>
#include <QtMath>

#include <algorithm>
#include <array>
#include <utility>

namespace ems::drawing {

namespace {

QPainterPath rotatedAndTranslated(const QPainterPath& path, double angle, wvg::Point to) {
    return QTransform::fromTranslate(to.x, to.y).rotate(angle).map(path);
}

QRectF centeredRect(double width, double height) {
    return {-width / 2, -height / 2, width, height};
}

/// Counted so that corners 0 and `count` - 1 lie level at the bottom.
QPointF cornerOf(double index, int count, double radius) {
    const double angle = M_PI_2 + (2 * index + 1) * M_PI / count;
    return QPointF(std::cos(angle), std::sin(angle)) * radius;
}

QPainterPath closedPathThrough(const QPolygonF& corners) {
    QPainterPath path;
    path.addPolygon(corners);
    path.closeSubpath();
    return path;
}

QPainterPath unrotatedOutline(const wvg::Rectangle& rectangle) {
    const double radius = rectangle.rounded ? 0.2 * std::min(rectangle.width, rectangle.height) : 0;
    QPainterPath path;
    path.addRoundedRect(centeredRect(rectangle.width, rectangle.height), radius, radius);
    return path;
}

QPainterPath unrotatedOutline(const wvg::Ellipse& ellipse) {
    QPainterPath path;
    path.addEllipse(centeredRect(ellipse.width, ellipse.height));
    return path;
}

QPainterPath unrotatedOutline(const wvg::RegularPolygon& polygon) {
    QPolygonF corners;
    for (int index = 0; index < polygon.vertices; ++index)
        corners << cornerOf(index, polygon.vertices, polygon.diameter / 2);
    return closedPathThrough(corners);
}

QPainterPath unrotatedOutline(const wvg::Star& star) {
    const double outer = star.diameter / 2;
    if (star.vertexAngle == 0) {
        QPainterPath rays;
        for (int index = 0; index < star.vertices; ++index) {
            rays.moveTo(0, 0);
            rays.lineTo(cornerOf(index, star.vertices, outer));
        }
        return rays;
    }
    const double half = qDegreesToRadians(star.vertexAngle / 2.0);
    const double sector = M_PI / star.vertices;
    const double inner = outer * std::min(std::sin(half) / std::sin(half + sector), std::cos(sector));
    QPolygonF corners;
    for (int index = 0; index < star.vertices; ++index)
        corners << cornerOf(index, star.vertices, outer) << cornerOf(index + 0.5, star.vertices, inner);
    return closedPathThrough(corners);
}

QPainterPath unrotatedOutline(const wvg::GridShape& grid) {
    const QRectF box = centeredRect(grid.width, grid.height);
    QPainterPath path;
    path.addRect(box);
    for (int row = 1; row < grid.rows; ++row) {
        path.moveTo(box.left(), box.top() + grid.height * row / grid.rows);
        path.lineTo(box.right(), path.currentPosition().y());
    }
    for (int column = 1; column < grid.columns; ++column) {
        path.moveTo(box.left() + grid.width * column / grid.columns, box.top());
        path.lineTo(path.currentPosition().x(), box.bottom());
    }
    return path;
}

QPainterPath boxAround(const wvg::TextShape& text) {
    const QFontMetricsF metrics(textFont());
    const QStringList lines = linesOf(text);
    double widest = 0;
    for (const QString& line : lines)
        widest = std::max(widest, metrics.horizontalAdvance(line));
    QPainterPath box;
    box.addRect(0, 0, widest / metrics.height() * text.size,
                (static_cast<double>(lines.size() - 1) * kLinePitch + 1) * text.size);
    return rotatedAndTranslated(box, text.angle, text.corner);
}

QPainterPath lineThrough(wvg::Path line, bool filled) {
    if (line.nodes.empty())
        return {};
    line.closed = line.closed || filled;
    QPainterPath path = pathOf(curveOf(line));
    if (line.closed)
        path.closeSubpath();
    return path;
}

}  // namespace

QTransform toQt(const wvg::Transform& transform) {
    const wvg::Point center = transform.center.value_or(wvg::Point{});
    return QTransform::fromTranslate(transform.translation.x + center.x, transform.translation.y + center.y)
        .rotate(transform.angle)
        .scale(transform.scaleX, transform.scaleY)
        .translate(-center.x, -center.y);
}

Curve curveOf(const wvg::Path& path) {
    if (path.nodes.empty())
        return {};
    Curve curve{toQt(path.nodes.front().at)};
    std::vector<QPointF> controls;
    for (auto node = path.nodes.begin() + 1; node != path.nodes.end(); ++node) {
        if (node->onCurve)
            curve.segments.push_back({toQt(node->at), node->bulge, std::exchange(controls, {})});
        else
            controls.push_back(toQt(node->at));
    }
    if (path.closed && (!controls.empty() || path.nodes.back().at != path.nodes.front().at))
        curve.segments.push_back({curve.start, 0, controls});
    return curve;
}

wvg::Path toWvg(const Curve& curve, bool closed) {
    wvg::Path path{{{toWvg(curve.start)}}, closed};
    for (const CurveSegment& segment : curve.segments) {
        for (const QPointF control : segment.controls)
            path.nodes.push_back({toWvg(control), false});
        path.nodes.push_back({toWvg(segment.to), true, segment.bulge});
    }
    if (closed && path.nodes.size() > 1 && path.nodes.back().bulge == 0)
        path.nodes.pop_back();
    return path;
}

QPainterPath outlineOf(const wvg::Shape& shape) {
    QPainterPath outline = std::visit(
        Overloaded{[&](const wvg::Path& line) { return lineThrough(line, shape.style.filled); },
                   [](const wvg::TextShape& text) { return boxAround(text); },
                   [](const auto& figure) {
                       return rotatedAndTranslated(unrotatedOutline(figure), figure.angle, figure.center);
                   }},
        shape.geometry);
    if (outline.isEmpty())
        outline = QPainterPath(toQt(wvg::referencePoint(shape.geometry)));
    outline.setFillRule(Qt::WindingFill);
    return outline;
}

QPainterPath glyphsOf(const wvg::TextShape& text) {
    const QFont font = textFont();
    const QFontMetricsF metrics(font);
    QPainterPath glyphs;
    glyphs.setFillRule(Qt::WindingFill);
    for (double baseline = metrics.ascent(); const QString& line : linesOf(text)) {
        glyphs.addText(0, baseline, font, line);
        baseline += kLinePitch * metrics.height();
    }
    const double scale = text.size / metrics.height();
    return rotatedAndTranslated(QTransform::fromScale(scale, scale).map(glyphs), text.angle, text.corner);
}

QFont textFont() {
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(200);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QStringList linesOf(const wvg::TextShape& text) {
    QString shown = QString::fromStdU16String(text.characters);
    shown.removeIf([](QChar unit) { return unit != u'\r' && unit.category() == QChar::Other_Control; });
    return shown.split(u'\r');
}

double relativeWidthOf(wvg::LineWidth width) {
    constexpr std::array kWidths{0.0, 0.01, 0.02, 0.04};
    return kWidths[std::to_underlying(width)];
}

QList<qreal> dashesOf(wvg::LineType type) {
    if (type == wvg::LineType::Solid)
        return {};
    return type == wvg::LineType::Dashed ? QList<qreal>{4, 4.5} : QList<qreal>{0.01, 2.49};
}

}  // namespace ems::drawing
