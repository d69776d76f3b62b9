#pragma once

#include "core/content/bitmap/shapes.h"
#include "widgets/editors/pixel/sheet.h"

#include <QString>

namespace ems::ui::pixel {

enum class Tool {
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
enum class Ink { First, Second };

struct Pen {
    Tool tool = Tool::Pencil;
    Pixel first = blackIn(Depth::Mono);
    Pixel second = whiteIn(Depth::Mono);
    int size = 1;
    raster::Symmetry symmetry;

    /// Whether the tool works between a start and an end, rather than wherever it passes.
    bool spans() const;
    /// The pixels that a click would touch first.
    raster::Shape footprint(const Bitmap& bitmap, QPoint at) const;
};

/// One use of a tool, from press to release, on a draft of the sheet.
class Gesture {
public:
    Gesture(const Sheet& sheet, const Pen& pen, Ink ink, QPoint start, Qt::KeyboardModifiers modifiers);

    /// Shift keeps lines straight and shapes square.
    void moveTo(QPoint point, Qt::KeyboardModifiers modifiers);

    const Sheet& draft() const { return m_draft; }
    Tool tool() const { return m_pen.tool; }
    Ink ink() const { return m_ink; }
    bool hasMoved() const { return m_moved; }
    bool movesSelection() const { return m_movesSelection; }
    /// From the start to the end, once Shift has had its say.
    QRect extent() const;

private:
    void draw(const Bitmap& onto, const raster::Shape& shape);
    raster::Shape spanningShape() const;
    raster::Shape filledRegions() const;
    void dragSelection();

    Sheet m_before;
    Sheet m_draft;
    Pen m_pen;
    Ink m_ink;
    raster::Point m_start;
    raster::Point m_end;
    bool m_moved = false;
    bool m_movesSelection;
};

}  // namespace ems::ui::pixel
