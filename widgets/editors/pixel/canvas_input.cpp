// The canvas under the mouse and the keys. Both move the one cursor, and so make the same gestures.
#include "widgets/common/dialog_parts.h"
#include "widgets/editors/pixel/canvas.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace ems::ui::pixel {

namespace {

constexpr int kLongStep = 8;

QPoint nearestIn(const QRect& area, QPoint point) {
    return {std::clamp(point.x(), area.left(), area.right()),
            std::clamp(point.y(), area.top(), area.bottom())};
}

}  // namespace

bool Canvas::backOut() {
    if (m_gesture)
        followDocument();
    else if (m_document.sheet().selection)
        m_document.select({});
    else
        return false;
    return true;
}

void Canvas::begin(Ink ink, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    m_button = button;
    m_gesture.emplace(m_document.sheet(), m_pen, ink, m_cursor, modifiers);
    pickColour();
    render();
}

void Canvas::moveCursorTo(QPoint pixel, Qt::KeyboardModifiers modifiers) {
    m_cursor = pixel;
    m_cursorShown = true;
    if (m_gesture) {
        m_gesture->moveTo(pixel, modifiers);
        pickColour();
        render();
        return;
    }
    const auto& selection = shown().selection;
    const bool grips = m_pen.tool == Tool::Select && selection && selection->area.contains(pixel);
    viewport()->setCursor(grips ? Qt::SizeAllCursor : Qt::CrossCursor);
    viewport()->update();
    Q_EMIT viewChanged();
}

void Canvas::pickColour() {
    if (m_gesture->tool() == Tool::Picker && shown().rect().contains(m_cursor))
        Q_EMIT colourPicked(m_gesture->ink(), shown().bitmap().at(m_cursor.x(), m_cursor.y()));
}

void Canvas::finish() {
    const Gesture gesture = *std::exchange(m_gesture, std::nullopt);
    const bool clickedAway = gesture.tool() == Tool::Select && !gesture.movesSelection() &&
                             !gesture.hasMoved() && m_button != Qt::NoButton;
    if (clickedAway)
        m_document.select({});
    else
        m_document.edit(gesture.movesSelection() ? tr("Move") : m_toolName,
                        [&](Sheet& sheet) { sheet = gesture.draft(); });
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave && !m_gesture) {
        m_cursorShown = false;
        viewport()->update();
        Q_EMIT viewChanged();
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    // A touchpad sends a notch in many small parts.
    m_wheelAngle += event->angleDelta().y();
    if (const int notches = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep; notches != 0)
        zoomAbout(event->position().toPoint(), notches);
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton) {
        m_panFrom = event->pos();
        return;
    }
    if (event->button() != Qt::LeftButton && event->button() != Qt::RightButton)
        return;
    if (m_gesture) {
        if (m_button == Qt::NoButton)
            finish();
        return;
    }
    moveCursorTo(pixelAt(event->position()), event->modifiers());
    begin(event->button() == Qt::LeftButton ? Ink::First : Ink::Second, event->button(), event->modifiers());
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (m_panFrom) {
        const QPoint offset = *std::exchange(m_panFrom, event->pos()) - event->pos();
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + offset.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + offset.y());
    } else if (!m_gesture || m_button != Qt::NoButton) {
        moveCursorTo(pixelAt(event->position()), event->modifiers());
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton) {
        m_panFrom.reset();
    } else if (m_gesture && event->button() == m_button) {
        if (const QPoint pixel = pixelAt(event->position()); pixel != m_cursor)
            moveCursorTo(pixel, event->modifiers());
        finish();
    }
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (const QPoint direction = directionOf(event->key()); !direction.isNull()) {
        pressArrow(direction, event->modifiers());
    } else if (event->key() == Qt::Key_Space) {
        if (!event->isAutoRepeat())
            pressSpace(event->modifiers());
    } else if (enter && m_gesture) {
        finish();
    } else if (enter && shown().selection) {
        m_document.select({});
    } else if (event->key() == Qt::Key_Shift && m_gesture) {
        moveCursorTo(m_cursor, Qt::ShiftModifier);
    } else {
        event->ignore();
    }
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (!m_gesture || event->isAutoRepeat())
        return;
    if (event->key() == Qt::Key_Shift && m_button != Qt::NoButton)
        moveCursorTo(m_cursor, Qt::NoModifier);
    // A tap leaves a shape open for a second tap, so that no key has to be held.
    if (event->key() == Qt::Key_Space && m_button == Qt::NoButton &&
        (!m_pen.spans() || m_gesture->hasMoved()))
        finish();
}

void Canvas::pressArrow(QPoint direction, Qt::KeyboardModifiers modifiers) {
    const QPoint offset = direction * (modifiers.testFlag(Qt::ControlModifier) ? kLongStep : 1);
    if (!m_gesture && modifiers.testFlag(Qt::ShiftModifier)) {
        m_document.edit(
            tr("Move"), [&](Sheet& sheet) { sheet.moveSelected(offset); }, Document::Step::Continued);
        return;
    }
    const QRect whole = shown().rect();
    moveCursorTo(nearestIn(whole, nearestIn(whole, m_cursor) + offset), modifiers);
    reveal(m_cursor);
}

void Canvas::pressSpace(Qt::KeyboardModifiers modifiers) {
    if (!m_gesture) {
        moveCursorTo(nearestIn(shown().rect(), m_cursor), modifiers);
        reveal(m_cursor);
        begin(Ink::First, Qt::NoButton, modifiers);
    } else if (m_button == Qt::NoButton) {
        finish();
    }
}

void Canvas::focusInEvent(QFocusEvent* event) {
    // A dialog that opens sends the event of a Tab too, before there is any focus.
    if (hasFocus() && (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason))
        moveCursorTo(nearestIn(shown().rect(), m_cursor), Qt::NoModifier);
    viewport()->update();
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/) {
    // The release will go elsewhere.
    m_panFrom.reset();
    if (m_gesture)
        finish();
    viewport()->update();
}

}  // namespace ems::ui::pixel
