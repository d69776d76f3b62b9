#include "widgets/editors/pixel/pixel_gesture.h"

namespace ems::ui::pixel {

namespace {

raster::PixelShape brushed(raster::PixelShape shape, const PixelPen& pen, const Bitmap& bitmap) {
    return raster::mirrored(raster::thickened(std::move(shape), pen.size), bitmap, pen.symmetry);
}

}  // namespace

bool PixelPen::isTwoPointTool() const {
    return tool != PixelTool::Pencil && tool != PixelTool::Eraser && tool != PixelTool::Fill &&
           tool != PixelTool::Picker;
}

raster::PixelShape PixelPen::footprint(const Bitmap& bitmap, QPoint at) const {
    raster::PixelShape dot{{at.x(), at.y(), at.x(), at.y()}};
    if (tool == PixelTool::Select || tool == PixelTool::Picker)
        return dot;
    return tool == PixelTool::Fill ? raster::mirrored(dot, bitmap, symmetry) : brushed(dot, *this, bitmap);
}

PixelGesture::PixelGesture(const PixelState& state, const PixelPen& pen, ColorSlot colorSlot, QPoint start,
                           Qt::KeyboardModifiers modifiers)
    : m_before(state), m_draft(state), m_pen(pen), m_colorSlot(colorSlot), m_start{start.x(), start.y()},
      m_end(m_start), m_movesSelection(pen.tool == PixelTool::Select && state.selection &&
                                       state.selection->area.contains(start)) {
    if (m_movesSelection && modifiers.testFlag(Qt::ControlModifier))
        m_before.place(makeFrame(state.selectedPixels()), state.selection->area.topLeft());
    if (pen.tool == PixelTool::Fill)
        draw(m_before.bitmap(), filledRegions());
    else
        moveTo(start, modifiers);
}

void PixelGesture::moveTo(QPoint point, Qt::KeyboardModifiers modifiers) {
    const raster::PixelPoint last = std::exchange(m_end, {point.x(), point.y()});
    m_moved = m_moved || m_end != m_start;
    if (m_pen.isTwoPointTool() && modifiers.testFlag(Qt::ShiftModifier))
        m_end = m_pen.tool == PixelTool::Line || m_movesSelection ? raster::snappedTo45Degrees(m_start, m_end)
                                                                  : raster::snappedToSquare(m_start, m_end);
    if (m_pen.tool == PixelTool::Select)
        dragSelection();
    else if (m_pen.isTwoPointTool())
        draw(m_before.bitmap(), brushed(twoPointShape(), m_pen, m_before.bitmap()));
    else if (m_pen.tool == PixelTool::Pencil || m_pen.tool == PixelTool::Eraser)
        draw(m_draft.bitmap(), brushed(raster::line(last, m_end), m_pen, m_before.bitmap()));
}

QRect PixelGesture::extent() const {
    return QRect::span({m_start.x, m_start.y}, {m_end.x, m_end.y});
}

void PixelGesture::draw(const Bitmap& onto, const raster::PixelShape& shape) {
    const Pixel color = m_colorSlot == ColorSlot::First ? m_pen.first : m_pen.second;
    Bitmap bitmap = onto;
    raster::paint(bitmap, shape, m_pen.tool == PixelTool::Eraser ? whitePixel(bitmap.depth()) : color);
    m_draft.setBitmap(std::move(bitmap));
}

raster::PixelShape PixelGesture::twoPointShape() const {
    using raster::FillMode;
    switch (m_pen.tool) {
    case PixelTool::Rectangle: return raster::rectangle(m_start, m_end, FillMode::Outline);
    case PixelTool::FilledRectangle: return raster::rectangle(m_start, m_end, FillMode::Filled);
    case PixelTool::Ellipse: return raster::ellipse(m_start, m_end, FillMode::Outline);
    case PixelTool::FilledEllipse: return raster::ellipse(m_start, m_end, FillMode::Filled);
    default: return raster::line(m_start, m_end);
    }
}

/// Mirroring takes the click to the other side, whose region need not have the same shape.
raster::PixelShape PixelGesture::filledRegions() const {
    raster::PixelShape regions;
    for (const raster::PixelRect& seed : m_pen.footprint(m_before.bitmap(), {m_start.x, m_start.y}))
        std::ranges::copy(raster::floodFillRegion(m_before.bitmap(), {seed.left, seed.top}),
                          std::back_inserter(regions));
    return regions;
}

void PixelGesture::dragSelection() {
    m_draft = m_before;
    if (m_movesSelection)
        m_draft.moveSelected({m_end.x - m_start.x, m_end.y - m_start.y});
    else
        m_draft.select(extent());
}

}  // namespace ems::ui::pixel
