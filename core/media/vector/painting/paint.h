#pragma once

#include "core/media/vector/painting/timing.h"

#include <QColor>
#include <QImage>

class QPainter;

namespace ems::drawing {

struct PaintOptions {
    PlaybackPosition position;
    QColor textColor = Qt::black;  ///< Of a character-size drawing, which has no colours or background.
    double minLineWidth = 1;       ///< "At least a pixel" (G.3), in the painter's units.
};

/// The largest rectangle of the picture's shape in the middle of `area`.
QRectF pictureRect(const wvg::WvgDrawing& drawing, const QRectF& area);

/// Paints the drawing, anti-aliased, into its pictureRect(). The work is bounded, to about a second on a
/// screen: false means that it ran out, and that the last elements are missing.
bool paint(QPainter& painter, const wvg::WvgDrawing& drawing, const QRectF& area,
           const PaintOptions& options = {});

/// The width of a character-size drawing in a line of text.
double glyphWidth(const wvg::WvgDrawing& drawing, double lineHeight);

/// Paints a character-size drawing within its glyphWidth(), with strokes as heavy as those of letters.
void paintGlyph(QPainter& painter, const wvg::WvgDrawing& drawing, QPointF topLeft, double lineHeight,
                const QColor& color);

/// The size in pixels of the picture at a width; at least one pixel high.
QSize sizeAt(const wvg::WvgDrawing& drawing, int width);

struct RenderedDrawing {
    QImage image;
    bool complete = true;  ///< The result of paint().
};

/// On white, where the drawing has no background.
RenderedDrawing render(const wvg::WvgDrawing& drawing, int width, PlaybackPosition position = {});

}  // namespace ems::drawing
