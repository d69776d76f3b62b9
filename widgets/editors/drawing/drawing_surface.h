#pragma once

#include <QWidget>

namespace ems::ui::drawing_editor {

/// Where the mouse or the keyboard's cursor is, in the units of what is drawn.
struct PointerState {
    QPointF at;
    Qt::KeyboardModifiers modifiers;

    bool shift() const { return modifiers.testFlag(Qt::ShiftModifier); }
};

/// Handles and guides lie on the drawing's own colours, so they do not follow the palette.
constexpr QColor kAccent(0x1a, 0x73, 0xe8);

/// A widget to draw on with the mouse, or with a cursor that the arrow keys move and Space presses.
class DrawingSurface : public QWidget {
    Q_OBJECT

public:
    explicit DrawingSurface(QWidget* parent = nullptr);

    /// From the units of what is drawn to the widget's pixels.
    virtual QTransform toView() const = 0;

    /// One pixel of the view, in those units.
    double pixelSize() const { return 1 / toView().m11(); }
    QPointF pointer() const { return m_pointer; }
    bool isPressed() const { return m_pressed; }

protected:
    virtual void pointerPressed(const PointerState& pointer) = 0;
    virtual void pointerMoved(const PointerState& pointer) = 0;
    virtual void pointerReleased(const PointerState& pointer) = 0;
    /// Returns the cursor's position after an arrow key.
    virtual QPointF positionAfterArrowKey(QPoint direction, Qt::KeyboardModifiers keys) = 0;

    void placePointer(QPointF at) { m_pointer = at; }
    /// Paints the cursor only if it was last moved or pressed with the keyboard.
    void paintCursor(QPainter& painter) const;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void trackMouse(const QMouseEvent& event);
    void setPressed(bool down, Qt::KeyboardModifiers keys);

    QPointF m_pointer;
    bool m_pressed = false;
    bool m_keyboardCursor = false;
};

inline QPointF clampedTo(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

}  // namespace ems::ui::drawing_editor
