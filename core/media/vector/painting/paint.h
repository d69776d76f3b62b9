#pragma once

#include "core/media/vector/painting/timing.h"

#include <QColor>
#include <QImage>

class QPainter;

namespace ems::drawing {

struct PaintOptions {
    Moment moment;
    QColor textColour = Qt::black;  ///< Of a character-size drawing, which has no colours or background.
    bool background = true;         ///< Without it, what is under the picture shows through.
    double thinnestLine = 1;        ///< "At least a pixel" (G.3), in the painter's units.
};

/// The largest rectangle of the picture's shape in the middle of `area`.
QRectF pictureRect(const wvg::Drawing& drawing, const QRectF& area);

/// Paints the drawing, anti-aliased, into its pictureRect(). The work is bounded, to about a second on a
/// screen: false means that it ran out, and that the last elements are missing.
bool paint(QPainter& painter, const wvg::Drawing& drawing, const QRectF& area,
           const PaintOptions& options = {});

/// The room that a character-size drawing takes in a line of text.
double glyphWidth(const wvg::Drawing& drawing, double lineHeight);

/// Paints a character-size drawing wholly within its room, with strokes as heavy as those of letters.
void paintGlyph(QPainter& painter, const wvg::Drawing& drawing, QPointF topLeft, double lineHeight,
                const QColor& colour);

/// The size in pixels of the picture at a width; at least one pixel high.
QSize sizeAt(const wvg::Drawing& drawing, int width);

struct Rendered {
    QImage image;
    bool whole = true;  ///< As paint() returns.
};

/// On white, where the drawing has no background.
Rendered render(const wvg::Drawing& drawing, int width, Moment moment = {});

}  // namespace ems::drawing
