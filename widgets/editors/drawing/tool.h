#pragma once

#include "widgets/editors/drawing/surface.h"

#include <QCoreApplication>

#include <memory>

namespace ems::ui::sketch {

class Canvas;

enum class ToolKind : std::uint8_t {
    Select,
    Points,
    Pen,
    Line,
    Arc,
    Curve,
    Polygon,
    Text,
    Rectangle,
    Ellipse,
    RegularPolygon,
    Star,
};

/// Turns what the pointer and the keys do on the canvas into edits.
class Tool {
    Q_DECLARE_TR_FUNCTIONS(ems::ui::sketch::Tool)

public:
    explicit Tool(Canvas& canvas) : m_canvas(canvas) {}
    virtual ~Tool() = default;
    Q_DISABLE_COPY_MOVE(Tool)

    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    /// Returns whether it is more than a second press.
    virtual bool doubleClick(const Pointer& /*pointer*/) { return false; }

    /// Whether a gesture is under way.
    virtual bool isBusy() const = 0;
    /// Whether there is a single point for Delete to take.
    virtual bool holdsPoint() const { return false; }
    /// Forgets the gesture.
    virtual void reset() = 0;

    /// Returns whether the tool has a use for the key.
    virtual bool key(int /*key*/, Qt::KeyboardModifiers /*keys*/) { return false; }

    /// In the view's pixels.
    virtual void paint(QPainter& /*painter*/) const {}
    virtual Qt::CursorShape cursorAt(QPointF /*at*/) const { return Qt::CrossCursor; }

protected:
    Canvas& canvas() const { return m_canvas; }

    /// How near the pointer must be to take hold of something, and how far it must go to drag.
    double reach() const;
    bool isNear(QPointF one, QPointF other) const;

    enum class Mark : std::uint8_t { Square, Round, Diamond };
    void paintHandle(QPainter& painter, QPointF at, Mark mark, bool current = false) const;
    void paintGuide(QPainter& painter, QPointF from, QPointF to) const;

    /// Selects the element `step` further up, or the first or last. False past the end.
    bool selectNext(int step) const;

private:
    Canvas& m_canvas;
};

/// 1 for Tab, -1 for Shift+Tab, else 0.
int tabStepOf(int key);
bool isEnter(int key);

/// `to`, turned about `from` to a multiple of 15 degrees.
QPointF alignedTo(QPointF from, QPointF to);

std::unique_ptr<Tool> makeSelectTool(Canvas& canvas);
std::unique_ptr<Tool> makePointTool(Canvas& canvas);
/// The curve or the polygon.
std::unique_ptr<Tool> makePathTool(Canvas& canvas, ToolKind kind);
/// Any of the others.
std::unique_ptr<Tool> makeShapeTool(Canvas& canvas, ToolKind kind);

}  // namespace ems::ui::sketch
