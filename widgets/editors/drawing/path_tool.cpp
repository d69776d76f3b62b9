#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/drawing/drawing_canvas.h"

namespace ems::ui::drawing_editor {

namespace {

/// Draws a path point by point. In a curve, dragging from a point makes it smooth.
class PathTool final : public DrawingTool {
public:
    PathTool(DrawingCanvas& canvas, bool polygon) : DrawingTool(canvas), m_polygon(polygon) {}

    void press(const PointerState& pointer) override {
        const QPointF at = target(pointer);
        if (closesAt(at)) {
            finish(true);
        } else if (!m_points.empty() && isNear(at, m_points.back().at)) {
            finish(m_polygon);
        } else {
            m_points.push_back({at});
            m_draggingControl = !m_polygon;
            updateDraft(m_points, false);
        }
    }

    void move(const PointerState& pointer) override {
        if (m_points.empty())
            return;
        const QPointF at = target(pointer);
        PathPoint& last = m_points.back();
        if (m_draggingControl)
            last.controlOffset = isNear(pointer.at, last.at) ? QPointF() : at - last.at;
        std::vector<PathPoint> points = m_points;
        if (!m_draggingControl && !closesAt(at))
            points.push_back({at});
        updateDraft(points, !m_draggingControl && closesAt(at));
    }

    void release(const PointerState& /*pointer*/) override { m_draggingControl = false; }
    bool isGestureActive() const override { return !m_points.empty(); }
    bool hasCurrentPoint() const override { return isGestureActive(); }
    /// The first click of a double-click may have closed the path; the second must not start another.
    bool doubleClick(const PointerState& /*pointer*/) override { return !isGestureActive(); }

    void reset() override {
        m_points.clear();
        m_draggingControl = false;
    }

    bool key(int key, Qt::KeyboardModifiers /*keys*/) override {
        if (m_points.empty())
            return false;
        if (isEnter(key)) {
            finish(m_polygon);
        } else if (key == Qt::Key_Backspace || key == Qt::Key_Delete) {
            m_points.pop_back();
            m_draggingControl = false;
            canvas().document().discardDraft();
            move({canvas().pointer()});
        } else {
            return false;
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        if (!m_points.empty() && !m_points.back().controlOffset.isNull()) {
            const auto& [at, pull] = m_points.back();
            paintGuide(painter, at - pull, at + pull);
            paintHandle(painter, at - pull, HandleShape::Round);
            paintHandle(painter, at + pull, HandleShape::Round);
        }
        for (const PathPoint& joint : m_points)
            paintHandle(painter, joint.at, HandleShape::Square,
                        &joint == m_points.data() && closesAt(canvas().pointer()));
    }

private:
    struct PathPoint {
        QPointF at;
        QPointF controlOffset;  ///< To the next control point; the previous one is opposite.
    };

    QPointF target(const PointerState& pointer) const {
        return pointer.shift() && !m_points.empty() ? alignedTo(m_points.back().at, pointer.at)
                                                    : canvas().snapped(pointer.at);
    }

    bool closesAt(QPointF at) const { return m_points.size() > 1 && isNear(at, m_points.front().at); }

    void updateDraft(const std::vector<PathPoint>& points, bool closed) const {
        drawing::Curve curve{points.front().at};
        for (std::size_t index = 1; index < points.size() + (closed ? 1 : 0); ++index) {
            const PathPoint& from = points[index - 1];
            const PathPoint& to = points[index % points.size()];
            drawing::CurveSegment& piece = curve.segments.emplace_back(drawing::CurveSegment{to.at});
            if (!from.controlOffset.isNull())
                piece.controls.push_back(from.at + from.controlOffset);
            if (!to.controlOffset.isNull())
                piece.controls.push_back(to.at - to.controlOffset);
        }
        canvas().draftShape(drawing::toWvg(curve, closed));
    }

    void finish(bool closed) {
        const std::vector<PathPoint> points = m_points;
        reset();
        canvas().document().discardDraft();
        if (points.size() > 1) {
            updateDraft(points, closed && (points.size() > 2 || !m_polygon));
            canvas().commitShape();
        }
    }

    bool m_polygon;
    bool m_draggingControl = false;
    std::vector<PathPoint> m_points;
};

}  // namespace

std::unique_ptr<DrawingTool> makePathTool(DrawingCanvas& canvas, ToolKind kind) {
    return std::make_unique<PathTool>(canvas, kind == ToolKind::Polygon);
}

}  // namespace ems::ui::drawing_editor
