#include "widgets/editors/pixel/gesture.h"

namespace ems::ui::pixel {

namespace {

raster::Shape brushed(raster::Shape shape, const Pen& pen, const Bitmap& bitmap) {
    return raster::mirrored(raster::thickened(std::move(shape), pen.size), bitmap, pen.symmetry);
}

}  // namespace

bool Pen::spans() const {
    return tool != Tool::Pencil && tool != Tool::Eraser && tool != Tool::Fill && tool != Tool::Picker;
}

raster::Shape Pen::footprint(const Bitmap& bitmap, QPoint at) const {
    raster::Shape dot{{at.x(), at.y(), at.x(), at.y()}};
    if (tool == Tool::Select || tool == Tool::Picker)
        return dot;
    return tool == Tool::Fill ? raster::mirrored(dot, bitmap, symmetry) : brushed(dot, *this, bitmap);
}

Gesture::Gesture(const Sheet& sheet, const Pen& pen, Ink ink, QPoint start, Qt::KeyboardModifiers modifiers)
    : m_before(sheet), m_draft(sheet), m_pen(pen), m_ink(ink), m_start{start.x(), start.y()}, m_end(m_start),
      m_movesSelection(pen.tool == Tool::Select && sheet.selection && sheet.selection->area.contains(start)) {
    if (m_movesSelection && modifiers.testFlag(Qt::ControlModifier))
        m_before.place(makeFrame(sheet.selectedPixels()), sheet.selection->area.topLeft());
    if (pen.tool == Tool::Fill)
        draw(m_before.bitmap(), filledRegions());
    else
        moveTo(start, modifiers);
}

void Gesture::moveTo(QPoint point, Qt::KeyboardModifiers modifiers) {
    const raster::Point last = std::exchange(m_end, {point.x(), point.y()});
    m_moved = m_moved || m_end != m_start;
    if (m_pen.spans() && modifiers.testFlag(Qt::ShiftModifier))
        m_end = m_pen.tool == Tool::Line || m_movesSelection ? raster::straightened(m_start, m_end)
                                                             : raster::squared(m_start, m_end);
    if (m_pen.tool == Tool::Select)
        dragSelection();
    else if (m_pen.spans())
        draw(m_before.bitmap(), brushed(spanningShape(), m_pen, m_before.bitmap()));
    else if (m_pen.tool == Tool::Pencil || m_pen.tool == Tool::Eraser)
        draw(m_draft.bitmap(), brushed(raster::line(last, m_end), m_pen, m_before.bitmap()));
}

QRect Gesture::extent() const {
    return QRect::span({m_start.x, m_start.y}, {m_end.x, m_end.y});
}

void Gesture::draw(const Bitmap& onto, const raster::Shape& shape) {
    const Pixel colour = m_ink == Ink::First ? m_pen.first : m_pen.second;
    Bitmap bitmap = onto;
    raster::paint(bitmap, shape, m_pen.tool == Tool::Eraser ? whiteIn(bitmap.depth()) : colour);
    m_draft.setBitmap(std::move(bitmap));
}

raster::Shape Gesture::spanningShape() const {
    using raster::Style;
    switch (m_pen.tool) {
    case Tool::Rectangle: return raster::rectangle(m_start, m_end, Style::Outline);
    case Tool::FilledRectangle: return raster::rectangle(m_start, m_end, Style::Filled);
    case Tool::Ellipse: return raster::ellipse(m_start, m_end, Style::Outline);
    case Tool::FilledEllipse: return raster::ellipse(m_start, m_end, Style::Filled);
    default: return raster::line(m_start, m_end);
    }
}

/// Mirroring takes the click to the other side, whose region need not have the same shape.
raster::Shape Gesture::filledRegions() const {
    raster::Shape regions;
    for (const raster::Box& seed : m_pen.footprint(m_before.bitmap(), {m_start.x, m_start.y}))
        std::ranges::copy(raster::region(m_before.bitmap(), {seed.left, seed.top}),
                          std::back_inserter(regions));
    return regions;
}

void Gesture::dragSelection() {
    m_draft = m_before;
    if (m_movesSelection)
        m_draft.moveSelected({m_end.x - m_start.x, m_end.y - m_start.y});
    else
        m_draft.select(extent());
}

}  // namespace ems::ui::pixel
