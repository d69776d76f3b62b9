// The canvas's mouse and keyboard input. Both move the same cursor, and so make the same gestures.
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/pixel/pixel_canvas.h"

#include <QKeyEvent>

namespace ems::ui::pixel {

namespace {

constexpr int kLongStep = 8;

QPoint nearestIn(const QRect& area, QPoint point) {
    return {std::clamp(point.x(), area.left(), area.right()),
            std::clamp(point.y(), area.top(), area.bottom())};
}

}  // namespace

bool PixelCanvas::cancelGestureOrSelection() {
    if (m_gesture)
        syncWithDocument();
    else if (m_document.state().selection)
        m_document.select({});
    else
        return false;
    return true;
}

void PixelCanvas::focusOnText() {
    setFocus();
    moveCursorTo(cursorInPicture(), Qt::NoModifier);
}

QPoint PixelCanvas::cursorInPicture() const {
    const QRect whole = shownState().rect();
    if (m_pen.tool == PixelTool::Text && !(m_cursorShown && whole.contains(m_cursor)))
        return {whole.width() / 2, whole.height() / 2};
    return nearestIn(whole, m_cursor);
}

void PixelCanvas::begin(ColorSlot colorSlot, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    m_button = button;
    m_gesture.emplace(m_document.state(), m_pen, colorSlot, m_cursor, modifiers);
    pickColor();
    render();
}

void PixelCanvas::moveCursorTo(QPoint pixel, Qt::KeyboardModifiers modifiers) {
    m_cursor = pixel;
    m_cursorShown = true;
    m_modifiers = modifiers;
    if (m_gesture) {
        m_gesture->moveTo(pixel, modifiers);
        pickColor();
        render();
        return;
    }
    const auto& selection = shownState().selection;
    const bool overSelection =
        m_pen.tool == PixelTool::Select && selection && selection->area.contains(pixel);
    viewport()->setCursor(overSelection ? Qt::SizeAllCursor : Qt::CrossCursor);
    viewport()->update();
    Q_EMIT viewChanged();
}

void PixelCanvas::pickColor() {
    if (m_gesture->tool() == PixelTool::Picker && shownState().rect().contains(m_cursor))
        Q_EMIT colorPicked(m_gesture->colorSlot(), shownState().bitmap().at(m_cursor.x(), m_cursor.y()));
}

void PixelCanvas::finish() {
    const PixelGesture gesture = *std::exchange(m_gesture, std::nullopt);
    const bool clickedAway = gesture.tool() == PixelTool::Select && !gesture.movesSelection() &&
                             !gesture.hasMoved() && m_button != Qt::NoButton;
    if (clickedAway)
        m_document.select({});
    else if (gesture.drawsOnAllFrames())
        Q_EMIT drawnOnAllFrames(m_toolName, gesture);
    else
        m_document.edit(gesture.movesSelection() ? tr("Move") : m_toolName,
                        [&](PixelState& state) { state = gesture.draft(); });
    if (gesture.tool() == PixelTool::Text)
        Q_EMIT textPlaced();
    render();
}

bool PixelCanvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave && !m_gesture) {
        m_cursorShown = false;
        viewport()->update();
        Q_EMIT viewChanged();
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void PixelCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton && event->button() != Qt::RightButton)
        return;
    if (m_gesture) {
        if (m_button == Qt::NoButton)
            finish();
        return;
    }
    moveCursorTo(pixelAt(event->position()), event->modifiers());
    begin(event->button() == Qt::LeftButton ? ColorSlot::First : ColorSlot::Second, event->button(),
          event->modifiers());
}

void PixelCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!m_gesture || m_button != Qt::NoButton)
        moveCursorTo(pixelAt(event->position()), event->modifiers());
}

void PixelCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (m_gesture && event->button() == m_button) {
        if (const QPoint pixel = pixelAt(event->position()); pixel != m_cursor)
            moveCursorTo(pixel, event->modifiers());
        finish();
    }
}

void PixelCanvas::keyPressEvent(QKeyEvent* event) {
    if (const QPoint direction = arrowKeyDirection(event->key()); !direction.isNull()) {
        pressArrow(direction, event->modifiers());
    } else if (event->key() == Qt::Key_Space) {
        if (!event->isAutoRepeat())
            pressSpace(event->modifiers());
    } else if (isEnter(event->key())) {
        event->setAccepted(pressEnter());
    } else if (event->key() == Qt::Key_Shift && (m_gesture || m_cursorShown)) {
        moveCursorTo(m_cursor, Qt::ShiftModifier);
    } else {
        event->ignore();
    }
}

void PixelCanvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Shift) {
        m_modifiers = Qt::NoModifier;
        viewport()->update();
    }
    if (!m_gesture || event->isAutoRepeat())
        return;
    if (event->key() == Qt::Key_Shift && m_button != Qt::NoButton)
        moveCursorTo(m_cursor, Qt::NoModifier);
    // A tap leaves a shape open for a second tap, so that no key has to be held.
    if (event->key() == Qt::Key_Space && m_button == Qt::NoButton &&
        (!m_pen.isTwoPointTool() || m_gesture->hasMoved()))
        finish();
}

void PixelCanvas::pressArrow(QPoint direction, Qt::KeyboardModifiers modifiers) {
    const QPoint offset = direction * (modifiers.testFlag(Qt::ControlModifier) ? kLongStep : 1);
    if (!m_gesture && modifiers.testFlag(Qt::ShiftModifier)) {
        m_document.edit(
            tr("Move"), [&](PixelState& state) { state.moveSelected(offset); }, UndoMerge::Continuous);
        return;
    }
    moveCursorTo(nearestIn(shownState().rect(), cursorInPicture() + offset), modifiers);
    m_zoom.reveal(areaOf({m_cursor, m_cursor}));
}

void PixelCanvas::pressSpace(Qt::KeyboardModifiers modifiers) {
    if (!m_gesture) {
        moveCursorTo(cursorInPicture(), modifiers);
        m_zoom.reveal(areaOf({m_cursor, m_cursor}));
        begin(ColorSlot::First, Qt::NoButton, modifiers);
    } else if (m_button == Qt::NoButton) {
        finish();
    }
}

bool PixelCanvas::pressEnter() {
    if (!m_gesture && m_pen.tool == PixelTool::Text) {
        pressSpace(Qt::NoModifier);
        // Once the text is there, Enter is left to the dialog.
        if (m_gesture->draft().hasSameContent(m_document.state()))
            m_gesture.reset();
    }
    if (m_gesture)
        finish();
    else if (shownState().selection)
        m_document.select({});
    else
        return false;
    return true;
}

void PixelCanvas::focusInEvent(QFocusEvent* event) {
    // An opening dialog also sends a focus event with Qt::TabFocusReason, before the canvas has the focus.
    if (hasFocus() && (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason))
        moveCursorTo(cursorInPicture(), Qt::NoModifier);
    viewport()->update();
}

void PixelCanvas::focusOutEvent(QFocusEvent* /*event*/) {
    // The release event will go to another widget.
    if (m_gesture)
        finish();
    m_modifiers = Qt::NoModifier;
    viewport()->update();
}

}  // namespace ems::ui::pixel
