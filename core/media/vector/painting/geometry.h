#pragma once

#include "core/content/wvg/drawing.h"
#include "core/media/vector/painting/curve.h"

#include <QColor>
#include <QFont>
#include <QTransform>

/// Converts between WVG shapes and Qt types, in the drawing's own units.
namespace ems::drawing {

inline QPointF toQt(wvg::Point point) {
    return {point.x, point.y};
}

inline wvg::Point toWvg(QPointF point) {
    return {point.x(), point.y()};
}

inline QColor toQt(wvg::Color color) {
    return {color.red, color.green, color.blue};
}

inline wvg::Color toWvg(const QColor& color) {
    return {octet(color.red()), octet(color.green()), octet(color.blue())};
}

QTransform toQt(const wvg::Transform& transform);

/// Includes the closing segment if the path is closed.
Curve curveOf(const wvg::Path& path);

/// A closed curve must end where it starts.
wvg::Path toWvg(const Curve& curve, bool closed);

/// What the line follows and the fill covers; for a text, the box around it. A dot has no extent.
QPainterPath outlineOf(const wvg::Shape& shape);

QPainterPath glyphsOf(const wvg::TextShape& text);

/// The font of text elements, at a size large enough to be scaled from.
QFont textFont();

/// The line spacing, relative to a text's size (G.2.5).
constexpr double kLinePitch = 1.2;

/// The lines of a text, without control characters.
QStringList linesOf(const wvg::TextShape& text);

/// The line width as a fraction of the picture's shorter edge (G.3).
double relativeWidthOf(wvg::LineWidth width);

/// Dash and gap in line widths, before the round caps are added; empty for a solid line.
QList<qreal> dashesOf(wvg::LineType type);

}  // namespace ems::drawing
