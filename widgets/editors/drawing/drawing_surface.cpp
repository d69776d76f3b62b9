#include "widgets/editors/drawing/drawing_surface.h"

#include "widgets/common/dialog_helpers.h"

#include <QKeyEvent>
#include <QPainter>

namespace ems::ui::drawing_editor {

DrawingSurface::DrawingSurface(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void DrawingSurface::paintCursor(QPainter& painter) const {
    if (!hasFocus() || !m_keyboardCursor)
        return;
    const QPointF at = toView().map(m_pointer);
    for (const QPen& pen : {QPen(Qt::white, 4), QPen(kAccent, 2)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(at + arm * 5, at + arm * 12);
    }
}

void DrawingSurface::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    trackMouse(*event);
    setPressed(true, event->modifiers());
}

void DrawingSurface::mouseMoveEvent(QMouseEvent* event) {
    trackMouse(*event);
}

void DrawingSurface::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    trackMouse(*event);
    setPressed(false, event->modifiers());
}

void DrawingSurface::keyPressEvent(QKeyEvent* event) {
    if (const QPoint direction = arrowKeyDirection(event->key()); !direction.isNull()) {
        m_keyboardCursor = true;
        m_pointer = positionAfterArrowKey(direction, event->modifiers());
        pointerMoved({m_pointer, event->modifiers()});
        update();
    } else if (event->key() == Qt::Key_Space) {
        m_keyboardCursor = true;
        if (!event->isAutoRepeat())
            setPressed(true, event->modifiers());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void DrawingSurface::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        setPressed(false, event->modifiers());
    else
        QWidget::keyReleaseEvent(event);
}

/// Releases the pointer, because the key release of Space would go to another widget.
void DrawingSurface::focusOutEvent(QFocusEvent* event) {
    setPressed(false, {});
    QWidget::focusOutEvent(event);
}

void DrawingSurface::trackMouse(const QMouseEvent& event) {
    m_keyboardCursor = false;
    m_pointer = toView().inverted().map(event.position());
    pointerMoved({m_pointer, event.modifiers()});
    update();
}

void DrawingSurface::setPressed(bool down, Qt::KeyboardModifiers keys) {
    if (std::exchange(m_pressed, down) == down)
        return;
    if (down)
        pointerPressed({m_pointer, keys});
    else
        pointerReleased({m_pointer, keys});
    update();
}

}  // namespace ems::ui::drawing_editor
