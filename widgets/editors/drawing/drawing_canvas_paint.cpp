#include "core/media/vector/painting/paint.h"
#include "widgets/common/colors.h"
#include "widgets/editors/drawing/drawing_canvas.h"

#include <QPainter>

namespace ems::ui::drawing_editor {

void DrawingCanvas::paintEvent(QPaintEvent*) {
    if (m_cachedPixmap.isNull()) {
        m_cachedPixmap = QPixmap(size() * devicePixelRatioF());
        m_cachedPixmap.setDevicePixelRatio(devicePixelRatioF());
        m_cachedPixmap.fill(blend(palette().window().color(), Qt::black, 0.16));
        QPainter painter(&m_cachedPixmap);
        paintDrawing(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_cachedPixmap);
    painter.setPen(hasFocus() ? palette().highlight().color() : palette().mid().color());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (m_moment)
        return;
    if (m_toolSettings.snapEnabled)
        paintSnapGrid(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSelection(painter);
    currentTool().paint(painter);
    paintCursor(painter);
    paintOpenGroupLabel(painter);
}

void DrawingCanvas::paintDrawing(QPainter& painter) const {
    const DrawingState& state = m_document.draftState();
    wvg::WvgDrawing shown = m_original ? state.drawing : m_encoder.withKnownRounding(state.drawing);
    if (!m_moment)
        shown = withoutAnimations(std::move(shown));
    const drawing::PlaybackPosition moment = m_moment.value_or(drawing::PlaybackPosition{.page = state.page});
    const QTransform view = toView();
    const QRectF paper = view.mapRect(QRectF(0, 0, shown.width, shown.height));

    // What lies outside the picture is not seen on a handset. Its outline shows here, so that it can be
    // found.
    painter.setRenderHint(QPainter::Antialiasing);
    int outlinesLeft = m_moment ? 0 : 1000;
    drawing::DrawingScene(shown, moment).forEachShape([&](const drawing::PlacedShape& placed) {
        const QPainterPath outline = (placed.transform * view).map(drawing::outlineOf(placed.shape));
        if (outlinesLeft > 0 && !paper.contains(outline.controlPointRect()))
            painter.strokePath(outline, QPen(palette().placeholderText(), 0));
        return --outlinesLeft > 0;
    });
    painter.fillRect(paper.adjusted(-1, -1, 1, 1), QColor(0, 0, 0, 70));
    painter.fillRect(paper, Qt::white);
    drawing::paint(painter, shown, paper, {moment});
    if (!m_moment && state.openGroup())
        paintVeil(painter, withPageForGroup(std::move(shown), state.openGroups.back()));
}

/// Makes all pale but the shapes on the last page of `shown`.
void DrawingCanvas::paintVeil(QPainter& painter, const wvg::WvgDrawing& shown) const {
    const QTransform view = toView();
    const QRectF paper = view.mapRect(pictureBounds());
    QImage veil(m_cachedPixmap.size(), QImage::Format_ARGB32_Premultiplied);
    veil.setDevicePixelRatio(devicePixelRatioF());
    veil.fill(Qt::transparent);
    QPainter holes(&veil);
    holes.fillRect(paper, QColor(235, 235, 235, 170));
    holes.setRenderHint(QPainter::Antialiasing);
    holes.setCompositionMode(QPainter::CompositionMode_DestinationOut);
    int shapesLeft = 5000;
    drawing::DrawingScene(shown, {.page = shown.pages.size() - 1})
        .forEachShape([&](const drawing::PlacedShape& placed) {
            const double line =
                drawing::relativeWidthOf(placed.style.width) * std::min(paper.width(), paper.height());
            const bool solid =
                placed.style.filled || std::holds_alternative<wvg::TextShape>(placed.shape.geometry);
            holes.setPen(QPen(Qt::black, line + 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            holes.setBrush(solid ? QBrush(Qt::black) : QBrush());
            holes.drawPath(
                (placed.transform * view).map(drawing::outlineOf({placed.shape.geometry, placed.style})));
            return --shapesLeft > 0;
        });
    holes.end();
    painter.drawImage(0, 0, veil);
}

void DrawingCanvas::paintOpenGroupLabel(QPainter& painter) const {
    const wvg::Group* group = m_document.state().openGroup();
    if (!group)
        return;
    const QString text = group->shown ? tr("Inside a group. Escape leaves it.")
                                      : tr("Inside the original of the copies. Escape leaves it.");
    const QRect label(0, 0, width(), fontMetrics().height() + 2);
    painter.fillRect(label, kAccent);
    painter.setPen(Qt::white);
    painter.drawText(label, Qt::AlignCenter, fontMetrics().elidedText(text, Qt::ElideRight, width()));
}

void DrawingCanvas::paintSnapGrid(QPainter& painter) const {
    const QTransform view = toView();
    const QRectF area = pictureBounds();
    const auto shade = [&](int line) { painter.setPen(QColor(128, 128, 128, line % 6 == 0 ? 110 : 45)); };
    for (int line = 1; line * snapCellSize() < area.width() - pixelSize(); ++line) {
        shade(line);
        painter.drawLine(view.map(QLineF(line * snapCellSize(), 0, line * snapCellSize(), area.height())));
    }
    for (int line = 1; line * snapCellSize() < area.height() - pixelSize(); ++line) {
        shade(line);
        painter.drawLine(view.map(QLineF(0, line * snapCellSize(), area.width(), line * snapCellSize())));
    }
}

/// Outlines the unrounded geometry. For an animated element, also shows its begin and end states.
void DrawingCanvas::paintSelection(QPainter& painter) const {
    const QTransform view = toView();
    const DrawingElements& committed = m_document.state().elements();
    for (const wvg::WvgElement* element : m_document.draftState().selected()) {
        const auto before = std::ranges::find(committed, element->id, &wvg::WvgElement::id);
        if (before == committed.end() || before->content != element->content)
            continue;
        const QPainterPath& outline = m_document.hitTestIndex().outlineOf(element->id);
        painter.strokePath(view.map(outline), QPen(kAccent, 0));
        if (element->animations.empty())
            continue;
        const wvg::Motion& motion = drawing::motionOf(element->animations.front());
        const QPointF middle = outline.boundingRect().center();
        const QTransform begin = drawing::toQt(motion.begin) * view;
        const QTransform end = drawing::toQt(motion.end) * view;
        painter.setPen(QPen(kAccent, 0, Qt::DotLine));
        painter.drawLine(begin.map(middle), end.map(middle));
        for (const QTransform& state : {begin, end})
            if (state != view)
                painter.drawPath(state.map(outline));
    }
}

}  // namespace ems::ui::drawing_editor
