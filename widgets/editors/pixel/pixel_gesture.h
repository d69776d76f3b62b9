#pragma once

#include "core/content/bitmap/font.h"
#include "widgets/editors/pixel/pixel_state.h"

#include <QString>

namespace ems::ui::pixel {

enum class PixelTool {
    Pencil,
    Eraser,
    Line,
    Fill,
    Rectangle,
    FilledRectangle,
    Ellipse,
    FilledEllipse,
    Select,
    Picker,
    ReplaceColor,
    Text
};

/// The left button draws with the first and the right with the second.
enum class ColorSlot { First, Second };

struct PixelPen {
    PixelTool tool = PixelTool::Pencil;
    Pixel first = blackPixel(Depth::Mono);
    Pixel second = whitePixel(Depth::Mono);
    int size = 1;
    raster::Symmetry symmetry;
    raster::PixelText text;
    bool allFrames = false;

    /// Whether the tool works between a start and an end, rather than wherever it passes.
    bool isTwoPointTool() const;
    bool isFreehandTool() const { return tool == PixelTool::Pencil || tool == PixelTool::Eraser; }
    Pixel color(ColorSlot colorSlot, Depth depth) const;
    /// The pixels that a click would touch first.
    raster::PixelShape footprint(const Bitmap& bitmap, QPoint at) const;
    /// What a click would draw beyond that: the text, or with Shift the line from the end of the last stroke.
    raster::PixelShape preview(const PixelState& state, QPoint at, Qt::KeyboardModifiers modifiers) const;
};

/// One use of a tool, from press to release, on a draft copy of the state.
class PixelGesture {
public:
    PixelGesture(const PixelState& state, const PixelPen& pen, ColorSlot colorSlot, QPoint start,
                 Qt::KeyboardModifiers modifiers);

    /// Shift keeps lines straight and shapes square.
    void moveTo(QPoint point, Qt::KeyboardModifiers modifiers);

    const PixelState& draft() const { return m_draft; }
    PixelTool tool() const { return m_pen.tool; }
    ColorSlot colorSlot() const { return m_colorSlot; }
    bool drawsOnAllFrames() const;
    /// What the gesture has done to the current frame, for any frame. It may be called on any thread.
    Bitmap appliedTo(const Bitmap& frame) const;
    bool hasMoved() const { return m_moved; }
    bool movesSelection() const { return m_movesSelection; }
    /// The rectangle from the start to the end, after the Shift constraint.
    QRect extent() const;

private:
    void extendStroke(const raster::PixelShape& piece);
    raster::PixelShape twoPointShape() const;
    raster::PixelShape filledRegions(const Bitmap& frame) const;
    void dragSelection();

    PixelState m_before;
    PixelState m_draft;
    PixelPen m_pen;
    ColorSlot m_colorSlot;
    raster::PixelPoint m_start;
    raster::PixelPoint m_end;
    raster::PixelShape m_shape;  ///< All that has been drawn, by a tool that does not depend on the pixels.
    bool m_moved = false;
    bool m_movesSelection;
};

}  // namespace ems::ui::pixel
