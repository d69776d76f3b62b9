#include "core/media/vector/painting/freehand.h"
#include "widgets/editors/drawing/canvas.h"
#include "widgets/editors/drawing/path_edit.h"

namespace ems::ui::sketch {

using drawing::toWvg;

namespace {

class PenTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override {
        m_points = {pointer.at};
        show();
    }

    void move(const Pointer& pointer) override {
        if (!isBusy() || pointer.at == m_points.back())
            return;
        m_points << pointer.at;
        show();
    }

    void release(const Pointer& /*pointer*/) override {
        if (!isBusy())
            return;
        // A hand is no steadier than this, so a closer fit would pay for its tremor.
        constexpr double kPixelsOfTremor = 3;
        canvas().draftShape(
            drawing::fitStroke(std::exchange(m_points, {}), kPixelsOfTremor * canvas().pixel()));
        canvas().keepShape();
    }

    bool isBusy() const override { return !m_points.empty(); }
    void reset() override { m_points.clear(); }

private:
    void show() const {
        wvg::Path trace;
        for (const QPointF point : m_points)
            trace.nodes.push_back({toWvg(point)});
        canvas().draftShape(trace);
    }

    QPolygonF m_points;
};

/// For a shape that two points give, by a drag or by two clicks. An arc takes one more click, for its height.
class SpanTool final : public Tool {
public:
    SpanTool(Canvas& canvas, ToolKind kind) : Tool(canvas), m_kind(kind) {}

    void press(const Pointer& pointer) override {
        if (m_stage == Stage::Idle) {
            m_from = m_to = canvas().snapped(pointer.at);
            m_stage = Stage::Dragging;
        }
    }

    void move(const Pointer& pointer) override {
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
            canvas().document().dropDraft();
        else
            canvas().draftShape(geometry());
    }

    void release(const Pointer& /*pointer*/) override {
        if (m_stage == Stage::Idle)
            return;
        if (isNear(m_from, m_to))
            m_stage = m_stage == Stage::Dragging ? Stage::Clicked : Stage::Idle;
        else if (m_kind == ToolKind::Arc && m_stage != Stage::Bending)
            m_stage = Stage::Bending;
        else
            finish();
    }

    bool isBusy() const override { return m_stage != Stage::Idle; }
    void reset() override { m_stage = Stage::Idle; }

    bool key(int key, Qt::KeyboardModifiers /*keys*/) override {
        if (!isBusy() || !isEnter(key))
            return false;
        finish();
        return true;
    }

    void paint(QPainter& painter) const override {
        if (isBusy())
            paintHandle(painter, m_from, Mark::Square);
        if (m_stage == Stage::Bending)
            paintHandle(painter, m_to, Mark::Square);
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
        const Kit& kit = canvas().kit();
        const QRectF box = QRectF(m_from, m_to).normalized();
        const double diameter = 2 * drawing::lengthOf(m_to - m_from);
        switch (m_kind) {
        case ToolKind::Rectangle:
            return wvg::Rectangle{toWvg(box.center()), box.width(), box.height(), 0, kit.rounded};
        case ToolKind::Ellipse: return wvg::Ellipse{toWvg(box.center()), box.width(), box.height()};
        case ToolKind::RegularPolygon: return wvg::RegularPolygon{toWvg(m_from), diameter, 0, kit.vertices};
        case ToolKind::Star: return wvg::Star{toWvg(m_from), diameter, 0, kit.vertices, kit.vertexAngle};
        default: return wvg::Path{{{toWvg(m_from)}, {toWvg(m_to), true, m_bulge}}};
        }
    }

    void finish() {
        reset();
        canvas().keepShape();
    }

    ToolKind m_kind;
    Stage m_stage = Stage::Idle;
    QPointF m_from;
    QPointF m_to;
    double m_bulge = 0;
};

class TextTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& /*pointer*/) override { m_pressed = true; }
    void move(const Pointer& /*pointer*/) override {}

    void release(const Pointer& pointer) override {
        if (!std::exchange(m_pressed, false))
            return;
        Document& document = canvas().document();
        const auto hit = document.survey().elementAt(pointer.at, 0);
        document.select(hit ? Ids{*hit} : Ids{});
        if (!onlySelected<wvg::Text>(document.sheet())) {
            const double size = document.sheet().longerEdge() / 8;
            canvas().draftShape(wvg::Text{toWvg(canvas().snapped(pointer.at - QPointF(0, size / 2))), size, 0,
                                          Tool::tr("Text").toStdU16String()});
            canvas().keepShape();
        }
        Q_EMIT canvas().textWanted();
    }

    bool isBusy() const override { return m_pressed; }
    void reset() override { m_pressed = false; }
    Qt::CursorShape cursorAt(QPointF /*at*/) const override { return Qt::IBeamCursor; }

private:
    bool m_pressed = false;
};

}  // namespace

std::unique_ptr<Tool> makeShapeTool(Canvas& canvas, ToolKind kind) {
    if (kind == ToolKind::Pen)
        return std::make_unique<PenTool>(canvas);
    if (kind == ToolKind::Text)
        return std::make_unique<TextTool>(canvas);
    return std::make_unique<SpanTool>(canvas, kind);
}

}  // namespace ems::ui::sketch
