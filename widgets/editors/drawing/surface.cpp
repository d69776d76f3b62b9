#include "widgets/editors/drawing/surface.h"

#include "widgets/common/dialog_parts.h"

#include <QKeyEvent>
#include <QPainter>

namespace ems::ui::sketch {

Surface::Surface(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Surface::paintCursor(QPainter& painter) const {
    if (!hasFocus() || !m_byKeys)
        return;
    const QPointF at = toView().map(m_pointer);
    for (const QPen& pen : {QPen(Qt::white, 4), QPen(kAccent, 2)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(at + arm * 5, at + arm * 12);
    }
}

void Surface::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    follow(*event);
    setPressed(true, event->modifiers());
}

void Surface::mouseMoveEvent(QMouseEvent* event) {
    follow(*event);
}

void Surface::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    follow(*event);
    setPressed(false, event->modifiers());
}

void Surface::keyPressEvent(QKeyEvent* event) {
    if (const QPoint direction = directionOf(event->key()); !direction.isNull()) {
        m_byKeys = true;
        m_pointer = stepped(direction, event->modifiers());
        moved({m_pointer, event->modifiers()});
        update();
    } else if (event->key() == Qt::Key_Space) {
        m_byKeys = true;
        if (!event->isAutoRepeat())
            setPressed(true, event->modifiers());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Surface::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        setPressed(false, event->modifiers());
    else
        QWidget::keyReleaseEvent(event);
}

/// The release of Space would go elsewhere.
void Surface::focusOutEvent(QFocusEvent* event) {
    setPressed(false, {});
    QWidget::focusOutEvent(event);
}

void Surface::follow(const QMouseEvent& event) {
    m_byKeys = false;
    m_pointer = toView().inverted().map(event.position());
    moved({m_pointer, event.modifiers()});
    update();
}

void Surface::setPressed(bool down, Qt::KeyboardModifiers keys) {
    if (std::exchange(m_pressed, down) == down)
        return;
    if (down)
        pressed({m_pointer, keys});
    else
        released({m_pointer, keys});
    update();
}

}  // namespace ems::ui::sketch
