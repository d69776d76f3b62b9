#include "widgets/editors/pixel/pixel_gesture.h"

#include "core/content/bitmap/palette.h"

namespace ems::ui::pixel {

namespace {

raster::PixelShape brushed(raster::PixelShape shape, const PixelPen& pen, const Bitmap& bitmap) {
    return raster::mirrored(raster::thickened(std::move(shape), pen.size), bitmap, pen.symmetry);
}

raster::PixelShape centeredOn(const raster::PixelText& text, QPoint center) {
    const QPoint by = center - QPoint(text.width / 2, text.height / 2);
    raster::PixelShape shape = text.shape;
    for (raster::PixelRect& rect : shape)
        rect = {rect.left + by.x(), rect.top + by.y(), rect.right + by.x(), rect.bottom + by.y()};
    return shape;
}

}  // namespace

bool PixelPen::isTwoPointTool() const {
    return !isFreehandTool() && tool != PixelTool::Fill && tool != PixelTool::Picker &&
           tool != PixelTool::ReplaceColor && tool != PixelTool::Text;
}

Pixel PixelPen::color(ColorSlot colorSlot, Depth depth) const {
    if (tool == PixelTool::Eraser)
        return whitePixel(depth);
    return colorSlot == ColorSlot::First ? first : second;
}

raster::PixelShape PixelPen::preview(const PixelState& state, QPoint at,
                                     Qt::KeyboardModifiers modifiers) const {
    if (tool == PixelTool::Text)
        return centeredOn(text, at);
    if (!isFreehandTool() || !modifiers.testFlag(Qt::ShiftModifier) || !state.strokeEnd)
        return {};
    return brushed(raster::line({state.strokeEnd->x(), state.strokeEnd->y()}, {at.x(), at.y()}), *this,
                   state.bitmap());
}

raster::PixelShape PixelPen::footprint(const Bitmap& bitmap, QPoint at) const {
    raster::PixelShape dot{{at.x(), at.y(), at.x(), at.y()}};
    if (tool == PixelTool::Select || tool == PixelTool::Picker || tool == PixelTool::ReplaceColor ||
        tool == PixelTool::Text)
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
    if (pen.isFreehandTool())
        extendStroke(pen.preview(state, start, modifiers));
    if (pen.tool == PixelTool::Fill || pen.tool == PixelTool::ReplaceColor)
        m_draft.setBitmap(appliedTo(m_before.bitmap()));
    else
        moveTo(start, modifiers);
}

void PixelGesture::moveTo(QPoint point, Qt::KeyboardModifiers modifiers) {
    const raster::PixelPoint last = std::exchange(m_end, {point.x(), point.y()});
    m_moved = m_moved || m_end != m_start;
    if (m_pen.isTwoPointTool() && modifiers.testFlag(Qt::ShiftModifier))
        m_end = m_pen.tool == PixelTool::Line || m_movesSelection ? raster::snappedTo45Degrees(m_start, m_end)
                                                                  : raster::snappedToSquare(m_start, m_end);
    if (m_pen.tool == PixelTool::Select) {
        dragSelection();
    } else if (m_pen.isFreehandTool()) {
        extendStroke(brushed(raster::line(last, m_end), m_pen, m_before.bitmap()));
        m_draft.strokeEnd = point;
    } else if (m_pen.isTwoPointTool() || m_pen.tool == PixelTool::Text) {
        m_shape = m_pen.tool == PixelTool::Text ? centeredOn(m_pen.text, point)
                                                : brushed(twoPointShape(), m_pen, m_before.bitmap());
        m_draft.setBitmap(appliedTo(m_before.bitmap()));
    }
}

bool PixelGesture::drawsOnAllFrames() const {
    return m_pen.allFrames && m_before.frameCount() > 1 && m_pen.tool != PixelTool::Select &&
           m_pen.tool != PixelTool::Picker;
}

Bitmap PixelGesture::appliedTo(const Bitmap& frame) const {
    const Pixel color = m_pen.color(m_colorSlot, frame.depth());
    if (m_pen.tool == PixelTool::ReplaceColor && frame.contains(m_start.x, m_start.y))
        return raster::withColorReplaced(frame, m_before.bitmap().at(m_start.x, m_start.y), color);
    Bitmap result = frame;
    raster::paint(result, m_pen.tool == PixelTool::Fill ? filledRegions(frame) : m_shape, color);
    return result;
}

QRect PixelGesture::extent() const {
    return QRect::span({m_start.x, m_start.y}, {m_end.x, m_end.y});
}

void PixelGesture::extendStroke(const raster::PixelShape& piece) {
    m_shape.insert(m_shape.end(), piece.begin(), piece.end());
    Bitmap bitmap = m_draft.bitmap();
    raster::paint(bitmap, piece, m_pen.color(m_colorSlot, bitmap.depth()));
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

/// Mirroring takes the click to the other side, whose region need not have the same shape. Where another
/// frame has another colour under the click, that is something passing by, and is not filled.
raster::PixelShape PixelGesture::filledRegions(const Bitmap& frame) const {
    raster::PixelShape regions;
    for (const raster::PixelRect& seed : m_pen.footprint(frame, {m_start.x, m_start.y}))
        if (frame.contains(seed.left, seed.top) &&
            frame.at(seed.left, seed.top) == m_before.bitmap().at(seed.left, seed.top))
            std::ranges::copy(raster::floodFillRegion(frame, {seed.left, seed.top}),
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
