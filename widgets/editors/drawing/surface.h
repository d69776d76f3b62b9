#pragma once

#include <QWidget>

namespace ems::ui::sketch {

/// Where the mouse or the keyboard's cursor is, in the units of what is drawn.
struct Pointer {
    QPointF at;
    Qt::KeyboardModifiers keys;

    bool shift() const { return keys.testFlag(Qt::ShiftModifier); }
};

/// Handles and guides lie on the drawing's own colours, so they do not follow the palette.
constexpr QColor kAccent(0x1a, 0x73, 0xe8);

/// A widget to draw on with the mouse, or with a cursor that the arrow keys move and Space presses.
class Surface : public QWidget {
    Q_OBJECT

public:
    explicit Surface(QWidget* parent = nullptr);

    /// From the units of what is drawn to the widget's pixels.
    virtual QTransform toView() const = 0;

    /// One pixel of the view, in those units.
    double pixel() const { return 1 / toView().m11(); }
    QPointF pointer() const { return m_pointer; }
    bool isPressed() const { return m_pressed; }

protected:
    virtual void pressed(const Pointer& pointer) = 0;
    virtual void moved(const Pointer& pointer) = 0;
    virtual void released(const Pointer& pointer) = 0;
    /// Where an arrow key takes the cursor.
    virtual QPointF stepped(QPoint direction, Qt::KeyboardModifiers keys) = 0;

    void placePointer(QPointF at) { m_pointer = at; }
    /// Only once a key has moved or pressed it.
    void paintCursor(QPainter& painter) const;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void follow(const QMouseEvent& event);
    void setPressed(bool down, Qt::KeyboardModifiers keys);

    QPointF m_pointer;
    bool m_pressed = false;
    bool m_byKeys = false;
};

}  // namespace ems::ui::sketch
