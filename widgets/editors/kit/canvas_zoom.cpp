#include "widgets/editors/kit/canvas_zoom.h"

#include <QWheelEvent>

#include <array>
#include <numbers>

namespace ems::ui {

namespace {

constexpr std::array kWholeScales{1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0, 24.0, 32.0, 48.0, 64.0};

}  // namespace

CanvasZoom::CanvasZoom(QWidget& view, std::function<QSizeF()> pictureSize, Scales scales, int margin)
    : m_view(view), m_pictureSize(std::move(pictureSize)), m_scales(scales), m_margin(margin) {
    view.installEventFilter(this);
}

double CanvasZoom::fittingScale() const {
    const QSizeF picture = m_pictureSize();
    const double exact = std::min((m_view.width() - 2 * m_margin) / picture.width(),
                                  (m_view.height() - 2 * m_margin) / picture.height());
    return m_scales == Scales::Any ? exact
                                   : std::clamp(std::floor(exact), kWholeScales.front(), kWholeScales.back());
}

QPoint CanvasZoom::origin() const {
    const QPoint spare = spareRoom() + maxScroll();
    return QPoint(m_margin + spare.x() / 2, m_margin + spare.y() / 2) - scroll();
}

QPoint CanvasZoom::scroll() const {
    return {std::clamp(m_scroll.x(), 0, maxScroll().x()), std::clamp(m_scroll.y(), 0, maxScroll().y())};
}

QPoint CanvasZoom::maxScroll() const {
    return {std::max(-spareRoom().x(), 0), std::max(-spareRoom().y(), 0)};
}

void CanvasZoom::zoomBy(int steps, QPointF anchor) {
    const QPointF held = (anchor - origin()) / scale();
    for (int step = 0; step < std::abs(steps); ++step)
        m_scale = nextScale(steps > 0);
    scrollTo((held * scale() - anchor).toPoint() + QPoint(m_margin, m_margin));
}

void CanvasZoom::fit() {
    m_scale.reset();
    scrollTo({});
}

void CanvasZoom::scrollTo(QPoint position) {
    m_scroll = position;
    Q_EMIT changed();
}

void CanvasZoom::reveal(const QRect& area) {
    const QRect room = m_view.rect() - (QMargins() + m_margin);
    const auto excess = [](int before, int beyond) { return std::min(before, 0) + std::max(beyond, 0); };
    if (!room.contains(area))
        scrollTo(scroll() + QPoint(excess(area.left() - room.left(), area.right() - room.right()),
                                   excess(area.top() - room.top(), area.bottom() - room.bottom())));
}

bool CanvasZoom::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Wheel) {
        turnWheel(*static_cast<QWheelEvent*>(event));
        event->accept();
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse || !mouse->buttons().testFlag(Qt::MiddleButton))
        return false;
    const QPoint offset = std::exchange(m_dragFrom, mouse->pos()) - mouse->pos();
    if (event->type() == QEvent::MouseMove)
        scrollTo(scroll() + offset);
    return event->type() == QEvent::MouseMove;
}

/// Negative where the picture and its margins overflow the view.
QPoint CanvasZoom::spareRoom() const {
    const QSize spare = m_view.size().shrunkBy(QMargins() + m_margin) - (m_pictureSize() * scale()).toSize();
    return {spare.width(), spare.height()};
}

double CanvasZoom::nextScale(bool larger) const {
    if (m_scales == Scales::Any) {
        const double next = larger ? scale() * std::numbers::sqrt2 : scale() / std::numbers::sqrt2;
        return std::min(std::max(next, fittingScale() / 4), fittingScale() * 16);
    }
    if (larger)
        return *std::upper_bound(kWholeScales.begin(), kWholeScales.end() - 1, scale());
    return *(std::lower_bound(kWholeScales.begin() + 1, kWholeScales.end(), scale()) - 1);
}

void CanvasZoom::turnWheel(const QWheelEvent& wheel) {
    const QPoint turn = wheel.angleDelta();
    if (!wheel.modifiers().testFlag(Qt::ControlModifier)) {
        scrollTo(scroll() - (wheel.modifiers().testFlag(Qt::ShiftModifier) ? turn.transposed() : turn) / 3);
        return;
    }
    // A touchpad sends a notch in many small parts.
    m_wheelAngle += turn.y();
    if (const int notches = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep; notches != 0)
        zoomBy(notches, wheel.position());
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
}

}  // namespace ems::ui
