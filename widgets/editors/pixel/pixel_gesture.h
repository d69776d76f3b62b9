#pragma once

#include "core/content/bitmap/shapes.h"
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
    Picker
};

/// The left button draws with the first and the right with the second.
enum class ColorSlot { First, Second };

struct PixelPen {
    PixelTool tool = PixelTool::Pencil;
    Pixel first = blackPixel(Depth::Mono);
    Pixel second = whitePixel(Depth::Mono);
    int size = 1;
    raster::Symmetry symmetry;

    /// Whether the tool works between a start and an end, rather than wherever it passes.
    bool isTwoPointTool() const;
    /// The pixels that a click would touch first.
    raster::PixelShape footprint(const Bitmap& bitmap, QPoint at) const;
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
    bool hasMoved() const { return m_moved; }
    bool movesSelection() const { return m_movesSelection; }
    /// The rectangle from the start to the end, after the Shift constraint.
    QRect extent() const;

private:
    void draw(const Bitmap& onto, const raster::PixelShape& shape);
    raster::PixelShape twoPointShape() const;
    raster::PixelShape filledRegions() const;
    void dragSelection();

    PixelState m_before;
    PixelState m_draft;
    PixelPen m_pen;
    ColorSlot m_colorSlot;
    raster::PixelPoint m_start;
    raster::PixelPoint m_end;
    bool m_moved = false;
    bool m_movesSelection;
};

}  // namespace ems::ui::pixel
