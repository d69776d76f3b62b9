#pragma once

#include "core/content/wvg/drawing.h"
#include "core/media/vector/painting/curve.h"

#include <QColor>
#include <QFont>
#include <QTransform>

/// The model's shapes and numbers as Qt's, in the drawing's own units.
namespace ems::drawing {

inline QPointF toQt(wvg::Point point) {
    return {point.x, point.y};
}

inline wvg::Point toWvg(QPointF point) {
    return {point.x(), point.y()};
}

inline QColor toQt(wvg::Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

inline wvg::Colour toWvg(const QColor& colour) {
    return {octet(colour.red()), octet(colour.green()), octet(colour.blue())};
}

QTransform toQt(const wvg::Transform& transform);

/// With the closing piece, if the path is closed.
Curve curveOf(const wvg::Path& path);

/// A closed curve must end where it starts.
wvg::Path toWvg(const Curve& curve, bool closed);

/// What the line follows and the fill covers; for a text, the box around it. A dot has no extent.
QPainterPath outlineOf(const wvg::Shape& shape);

QPainterPath glyphsOf(const wvg::Text& text);

/// The font of text elements, at a size large enough to be scaled from.
QFont textFont();

/// From one line's top to the next, as a share of a text's size (G.2.5).
constexpr double kLinePitch = 1.2;

/// The lines of a text, without control characters.
QStringList linesOf(const wvg::Text& text);

/// As a share of the picture's shorter edge (G.3).
double shareOf(wvg::LineWidth width);

/// Dash and gap in line widths, before the round caps are added; empty for a solid line.
QList<qreal> dashesOf(wvg::LineType type);

}  // namespace ems::drawing
