#include "widgets/editors/drawing/canvas.h"

namespace ems::ui::sketch {

namespace {

/// Lays down a path point by point. In a curve, dragging from a point makes it smooth.
class PathTool final : public Tool {
public:
    PathTool(Canvas& canvas, bool polygon) : Tool(canvas), m_polygon(polygon) {}

    void press(const Pointer& pointer) override {
        const QPointF at = target(pointer);
        if (closesAt(at)) {
            finish(true);
        } else if (!m_joints.empty() && isNear(at, m_joints.back().at)) {
            finish(m_polygon);
        } else {
            m_joints.push_back({at});
            m_pulling = !m_polygon;
            show(m_joints, false);
        }
    }

    void move(const Pointer& pointer) override {
        if (m_joints.empty())
            return;
        const QPointF at = target(pointer);
        Joint& last = m_joints.back();
        if (m_pulling)
            last.pull = isNear(pointer.at, last.at) ? QPointF() : at - last.at;
        std::vector<Joint> joints = m_joints;
        if (!m_pulling && !closesAt(at))
            joints.push_back({at});
        show(joints, !m_pulling && closesAt(at));
    }

    void release(const Pointer& /*pointer*/) override { m_pulling = false; }
    bool isBusy() const override { return !m_joints.empty(); }
    bool holdsPoint() const override { return isBusy(); }
    /// Its first click may have closed the path, and the second must not start another.
    bool doubleClick(const Pointer& /*pointer*/) override { return !isBusy(); }

    void reset() override {
        m_joints.clear();
        m_pulling = false;
    }

    bool key(int key, Qt::KeyboardModifiers /*keys*/) override {
        if (m_joints.empty())
            return false;
        if (isEnter(key)) {
            finish(m_polygon);
        } else if (key == Qt::Key_Backspace || key == Qt::Key_Delete) {
            m_joints.pop_back();
            m_pulling = false;
            canvas().document().dropDraft();
            move({canvas().pointer()});
        } else {
            return false;
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        if (!m_joints.empty() && !m_joints.back().pull.isNull()) {
            const auto& [at, pull] = m_joints.back();
            paintGuide(painter, at - pull, at + pull);
            paintHandle(painter, at - pull, Mark::Round);
            paintHandle(painter, at + pull, Mark::Round);
        }
        for (const Joint& joint : m_joints)
            paintHandle(painter, joint.at, Mark::Square,
                        &joint == m_joints.data() && closesAt(canvas().pointer()));
    }

private:
    struct Joint {
        QPointF at;
        QPointF pull;  ///< To the control point after it; that before it lies opposite.
    };

    QPointF target(const Pointer& pointer) const {
        return pointer.shift() && !m_joints.empty() ? alignedTo(m_joints.back().at, pointer.at)
                                                    : canvas().snapped(pointer.at);
    }

    bool closesAt(QPointF at) const { return m_joints.size() > 1 && isNear(at, m_joints.front().at); }

    void show(const std::vector<Joint>& joints, bool closed) const {
        drawing::Curve curve{joints.front().at};
        for (std::size_t index = 1; index < joints.size() + (closed ? 1 : 0); ++index) {
            const Joint& from = joints[index - 1];
            const Joint& to = joints[index % joints.size()];
            drawing::Piece& piece = curve.pieces.emplace_back(drawing::Piece{to.at});
            if (!from.pull.isNull())
                piece.controls.push_back(from.at + from.pull);
            if (!to.pull.isNull())
                piece.controls.push_back(to.at - to.pull);
        }
        canvas().draftShape(drawing::toWvg(curve, closed));
    }

    void finish(bool closed) {
        const std::vector<Joint> joints = m_joints;
        reset();
        canvas().document().dropDraft();
        if (joints.size() > 1) {
            show(joints, closed && (joints.size() > 2 || !m_polygon));
            canvas().keepShape();
        }
    }

    bool m_polygon;
    bool m_pulling = false;
    std::vector<Joint> m_joints;
};

}  // namespace

std::unique_ptr<Tool> makePathTool(Canvas& canvas, ToolKind kind) {
    return std::make_unique<PathTool>(canvas, kind == ToolKind::Polygon);
}

}  // namespace ems::ui::sketch
