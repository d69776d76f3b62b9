#include "core/media/vector/painting/freehand.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/drawing/path_edit.h"

namespace ems::ui::drawing_editor {

using drawing::toWvg;

namespace {

class PenTool final : public DrawingTool {
public:
    using DrawingTool::DrawingTool;

    void press(const PointerState& pointer) override {
        m_points = {pointer.at};
        updateDraft();
    }

    void move(const PointerState& pointer) override {
        if (!isGestureActive() || pointer.at == m_points.back())
            return;
        m_points << pointer.at;
        updateDraft();
    }

    void release(const PointerState& /*pointer*/) override {
        if (!isGestureActive())
            return;
        // A closer fit would spend octets on the jitter of the user's hand.
        constexpr double kFitTolerancePixels = 3;
        canvas().draftShape(
            drawing::fitStroke(std::exchange(m_points, {}), kFitTolerancePixels * canvas().pixelSize()));
        canvas().commitShape();
    }

    bool isGestureActive() const override { return !m_points.empty(); }
    void reset() override { m_points.clear(); }

private:
    void updateDraft() const {
        wvg::Path trace;
        for (const QPointF point : m_points)
            trace.nodes.push_back({toWvg(point)});
        canvas().draftShape(trace);
    }

    QPolygonF m_points;
};

/// Draws a shape defined by two points, with a drag or two clicks. An arc takes one more click, for its
/// height.
class TwoPointTool final : public DrawingTool {
public:
    TwoPointTool(DrawingCanvas& canvas, ToolKind kind) : DrawingTool(canvas), m_kind(kind) {}

    void press(const PointerState& pointer) override {
        if (m_stage == Stage::Idle) {
            m_from = m_to = canvas().snapped(pointer.at);
            m_stage = Stage::Dragging;
        }
    }

    void move(const PointerState& pointer) override {
        if (m_stage == Stage::Idle)
            return;
        const QPointF at = canvas().snapped(pointer.at);
        if (m_stage == Stage::Bending) {
            if (!isNear(at, m_to))
                m_bulge = bulgeThrough(m_from, m_to, at);
        } else {
            m_to = pointer.shift() ? constrained(at) : at;
            m_bulge = m_kind == ToolKind::Arc ? 0.25 : 0;
        }
        if (isNear(m_from, m_to))
            canvas().document().discardDraft();
        else
            canvas().draftShape(geometry());
    }

    void release(const PointerState& /*pointer*/) override {
        if (m_stage == Stage::Idle)
            return;
        if (isNear(m_from, m_to))
            m_stage = m_stage == Stage::Dragging ? Stage::Clicked : Stage::Idle;
        else if (m_kind == ToolKind::Arc && m_stage != Stage::Bending)
            m_stage = Stage::Bending;
        else
            finish();
    }

    bool isGestureActive() const override { return m_stage != Stage::Idle; }
    void reset() override { m_stage = Stage::Idle; }

    bool key(int key, Qt::KeyboardModifiers /*keys*/) override {
        if (!isGestureActive() || !isEnter(key))
            return false;
        finish();
        return true;
    }

    void paint(QPainter& painter) const override {
        if (isGestureActive())
            paintHandle(painter, m_from, HandleShape::Square);
        if (m_stage == Stage::Bending)
            paintHandle(painter, m_to, HandleShape::Square);
    }

private:
    enum class Stage : std::uint8_t { Idle, Dragging, Clicked, Bending };

    QPointF constrained(QPointF to) const {
        if (m_kind != ToolKind::Rectangle && m_kind != ToolKind::Ellipse)
            return alignedTo(m_from, to);
        const QPointF span = to - m_from;
        const double side = std::max(std::abs(span.x()), std::abs(span.y()));
        return m_from + QPointF(std::copysign(side, span.x()), std::copysign(side, span.y()));
    }

    wvg::Geometry geometry() const {
        const ToolSettings& toolSettings = canvas().toolSettings();
        const QRectF box = QRectF(m_from, m_to).normalized();
        const double diameter = 2 * drawing::lengthOf(m_to - m_from);
        switch (m_kind) {
        case ToolKind::Rectangle:
            return wvg::Rectangle{toWvg(box.center()), box.width(), box.height(), 0, toolSettings.rounded};
        case ToolKind::Ellipse: return wvg::Ellipse{toWvg(box.center()), box.width(), box.height()};
        case ToolKind::RegularPolygon:
            return wvg::RegularPolygon{toWvg(m_from), diameter, 0, toolSettings.vertices};
        case ToolKind::Star:
            return wvg::Star{toWvg(m_from), diameter, 0, toolSettings.vertices, toolSettings.vertexAngle};
        default: return wvg::Path{{{toWvg(m_from)}, {toWvg(m_to), true, m_bulge}}};
        }
    }

    void finish() {
        reset();
        canvas().commitShape();
    }

    ToolKind m_kind;
    Stage m_stage = Stage::Idle;
    QPointF m_from;
    QPointF m_to;
    double m_bulge = 0;
};

class TextTool final : public DrawingTool {
public:
    using DrawingTool::DrawingTool;

    void press(const PointerState& /*pointer*/) override { m_pressed = true; }
    void move(const PointerState& /*pointer*/) override {}

    void release(const PointerState& pointer) override {
        if (!std::exchange(m_pressed, false))
            return;
        DrawingDocument& document = canvas().document();
        const auto hit = document.hitTestIndex().elementAt(pointer.at, 0);
        document.select(hit ? ElementIdSet{*hit} : ElementIdSet{});
        if (!onlySelected<wvg::TextShape>(document.state())) {
            const double size = document.state().longerEdge() / 8;
            canvas().draftShape(wvg::TextShape{toWvg(canvas().snapped(pointer.at - QPointF(0, size / 2))),
                                               size, 0, DrawingTool::tr("Text").toStdU16String()});
            canvas().commitShape();
        }
        Q_EMIT canvas().textEditRequested();
    }

    bool isGestureActive() const override { return m_pressed; }
    void reset() override { m_pressed = false; }
    Qt::CursorShape cursorAt(QPointF /*at*/) const override { return Qt::IBeamCursor; }

private:
    bool m_pressed = false;
};

}  // namespace

std::unique_ptr<DrawingTool> makeShapeTool(DrawingCanvas& canvas, ToolKind kind) {
    if (kind == ToolKind::Pen)
        return std::make_unique<PenTool>(canvas);
    if (kind == ToolKind::Text)
        return std::make_unique<TextTool>(canvas);
    return std::make_unique<TwoPointTool>(canvas, kind);
}

}  // namespace ems::ui::drawing_editor
