#pragma once

#include "widgets/editors/drawing/drawing_surface.h"

#include <QCoreApplication>

#include <memory>

namespace ems::ui::drawing_editor {

class DrawingCanvas;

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
class DrawingTool {
    Q_DECLARE_TR_FUNCTIONS(ems::ui::drawing_editor::DrawingTool)

public:
    explicit DrawingTool(DrawingCanvas& canvas) : m_canvas(canvas) {}
    virtual ~DrawingTool() = default;
    Q_DISABLE_COPY_MOVE(DrawingTool)

    virtual void press(const PointerState& pointer) = 0;
    virtual void move(const PointerState& pointer) = 0;
    virtual void release(const PointerState& pointer) = 0;
    /// Returns true if it handled the double-click; otherwise that counts as a second press.
    virtual bool doubleClick(const PointerState& /*pointer*/) { return false; }

    /// Whether a gesture is under way.
    virtual bool isGestureActive() const = 0;
    /// Whether there is a current point that Delete would remove.
    virtual bool hasCurrentPoint() const { return false; }
    /// Forgets the gesture.
    virtual void reset() = 0;

    /// Returns whether the tool handled the key.
    virtual bool key(int /*key*/, Qt::KeyboardModifiers /*keys*/) { return false; }

    /// In the view's pixels.
    virtual void paint(QPainter& /*painter*/) const {}
    virtual Qt::CursorShape cursorAt(QPointF /*at*/) const { return Qt::CrossCursor; }

protected:
    DrawingCanvas& canvas() const { return m_canvas; }

    /// How near the pointer must be to grab something, and how far it must move to start a drag.
    double hitTolerance() const;
    bool isNear(QPointF one, QPointF other) const;

    enum class HandleShape : std::uint8_t { Square, Round, Diamond };
    void paintHandle(QPainter& painter, QPointF at, HandleShape mark, bool current = false) const;
    void paintGuide(QPainter& painter, QPointF from, QPointF to) const;

    /// Selects the element `step` further up, or the first or last. False past the end.
    bool selectNext(int step) const;

private:
    DrawingCanvas& m_canvas;
};

/// 1 for Tab, -1 for Shift+Tab, else 0.
int tabStepOf(int key);

/// `to`, turned about `from` to a multiple of 15 degrees.
QPointF alignedTo(QPointF from, QPointF to);

std::unique_ptr<DrawingTool> makeSelectTool(DrawingCanvas& canvas);
std::unique_ptr<DrawingTool> makePointTool(DrawingCanvas& canvas);
/// For ToolKind::Curve and ToolKind::Polygon.
std::unique_ptr<DrawingTool> makePathTool(DrawingCanvas& canvas, ToolKind kind);
/// For any other ToolKind.
std::unique_ptr<DrawingTool> makeShapeTool(DrawingCanvas& canvas, ToolKind kind);

}  // namespace ems::ui::drawing_editor
