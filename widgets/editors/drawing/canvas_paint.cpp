#include "core/media/vector/painting/paint.h"
#include "widgets/common/shades.h"
#include "widgets/editors/drawing/canvas.h"

#include <QPainter>

namespace ems::ui::sketch {

void Canvas::paintEvent(QPaintEvent*) {
    if (m_painted.isNull()) {
        m_painted = QPixmap(size() * devicePixelRatioF());
        m_painted.setDevicePixelRatio(devicePixelRatioF());
        m_painted.fill(blend(palette().window().color(), Qt::black, 0.16));
        QPainter painter(&m_painted);
        paintDrawing(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_painted);
    painter.setPen(hasFocus() ? palette().highlight().color() : palette().mid().color());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (m_moment)
        return;
    if (m_kit.snaps)
        paintSnapGrid(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSelection(painter);
    currentTool().paint(painter);
    paintCursor(painter);
}

void Canvas::paintDrawing(QPainter& painter) const {
    const Sheet& sheet = m_document.drafted();
    wvg::Drawing shown = m_original ? sheet.drawing : m_courier.foreseen(sheet.drawing);
    if (!m_moment)
        shown = atRest(std::move(shown));
    const drawing::Moment moment = m_moment.value_or(drawing::Moment{.page = sheet.page});
    const QTransform view = toView();
    const QRectF paper = view.mapRect(QRectF(0, 0, shown.width, shown.height));

    // What lies outside the picture is not seen on a handset, but must not get lost here.
    painter.setRenderHint(QPainter::Antialiasing);
    int outlinesLeft = m_moment ? 0 : 1000;
    drawing::Scene(shown, moment).forEachShape([&](const drawing::PlacedShape& placed) {
        const QPainterPath outline = (placed.transform * view).map(drawing::outlineOf(placed.shape));
        if (outlinesLeft > 0 && !paper.contains(outline.controlPointRect()))
            painter.strokePath(outline, QPen(palette().placeholderText(), 0));
        return --outlinesLeft > 0;
    });
    painter.fillRect(paper.adjusted(-1, -1, 1, 1), QColor(0, 0, 0, 70));
    painter.fillRect(paper, Qt::white);
    drawing::paint(painter, shown, paper, {moment});
}

void Canvas::paintSnapGrid(QPainter& painter) const {
    const QTransform view = toView();
    const QRectF area = picture();
    const auto shade = [&](int line) { painter.setPen(QColor(128, 128, 128, line % 6 == 0 ? 110 : 45)); };
    for (int line = 1; line * cell() < area.width() - pixel(); ++line) {
        shade(line);
        painter.drawLine(view.map(QLineF(line * cell(), 0, line * cell(), area.height())));
    }
    for (int line = 1; line * cell() < area.height() - pixel(); ++line) {
        shade(line);
        painter.drawLine(view.map(QLineF(0, line * cell(), area.width(), line * cell())));
    }
}

/// The outline is that of the original. An animation shows where it begins and ends.
void Canvas::paintSelection(QPainter& painter) const {
    const QTransform view = toView();
    const Elements& settled = m_document.sheet().elements();
    for (const wvg::Element* element : m_document.drafted().selected()) {
        const auto before = std::ranges::find(settled, element->id, &wvg::Element::id);
        if (before == settled.end() || before->content != element->content)
            continue;
        const QPainterPath& outline = m_document.survey().outlineOf(element->id);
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

}  // namespace ems::ui::sketch
