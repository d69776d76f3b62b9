#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/drawing/element_transform.h"
#include "widgets/editors/drawing/path_edit.h"

namespace ems::ui::drawing_editor {

namespace {

/// Edits the points of the selected path. Another shape shows those of its outline, and becomes a path when
/// one is changed.
class PointTool final : public DrawingTool {
public:
    using DrawingTool::DrawingTool;

    void press(const PointerState& pointer) override {
        DrawingDocument& document = canvas().document();
        m_current = pathHandleAt(pointer.at);
        m_handleSelection = document.state().selection;
        if (m_current) {
            m_pressedAt = pointer.at;
        } else {
            const auto hit = document.hitTestIndex().elementAt(pointer.at, hitTolerance());
            document.select(hit ? ElementIdSet{*hit} : ElementIdSet{});
            if (hit && !path())
                Q_EMIT canvas().statusMessage(
                    DrawingTool::tr("This has no points to edit. If it is a group, E goes inside."));
        }
    }

    void move(const PointerState& pointer) override {
        if (!m_pressedAt || (!m_dragging && isNear(pointer.at, *m_pressedAt)))
            return;
        m_dragging = true;
        canvas().document().setDraft(pathEdit(
            [&](wvg::Path& line) { movePathHandle(line, *m_current, canvas().snapped(pointer.at)); }));
    }

    void release(const PointerState& /*pointer*/) override {
        reset();
        canvas().document().commitDraft(DrawingTool::tr("Move Point"));
    }

    bool doubleClick(const PointerState& pointer) override {
        const DrawingDocument& document = canvas().document();
        const auto hit = document.hitTestIndex().elementAt(pointer.at, hitTolerance());
        const auto pathHandle = pathHandleAt(pointer.at);
        if (!path() || !hit || !document.state().selection.contains(*hit) ||
            (pathHandle && !pathHandle->middle))
            return false;
        split(handleOfNearestSegment(*path(), pointer.at));
        return true;
    }

    bool isGestureActive() const override { return m_pressedAt.has_value(); }
    bool hasCurrentPoint() const override { return current().has_value(); }

    void reset() override {
        m_pressedAt.reset();
        m_dragging = false;
    }

    bool key(int key, Qt::KeyboardModifiers keys) override {
        if (isGestureActive())
            return false;
        if (const int step = tabStepOf(key))
            return selectNextHandle(step) || selectNext(step);
        const std::optional<PathHandle> pathHandle = current();
        if (!pathHandle)
            return false;
        DrawingDocument& document = canvas().document();
        if (const QPoint direction = arrowKeyDirection(key); !direction.isNull()) {
            const QPointF to = positionOf(*path(), *pathHandle) + QPointF(direction) * canvas().stepFor(keys);
            document.edit(DrawingTool::tr("Move Point"),
                          pathEdit([&](wvg::Path& line) { movePathHandle(line, *pathHandle, to); }),
                          UndoMerge::Continuous);
        } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
            document.edit(pathHandle->middle ? DrawingTool::tr("Straighten")
                                             : DrawingTool::tr("Delete Point"),
                          pathEdit([&](wvg::Path& line) { removePathHandle(line, *pathHandle); }));
            if (const auto left = path(); left && !current())
                m_current = PathHandle{left->nodes.size() - 1};
        } else if (key == Qt::Key_Insert || key == Qt::Key_I) {
            split(*pathHandle);
        } else if (key == Qt::Key_C && keys == Qt::NoModifier) {
            document.edit(DrawingTool::tr("Make Curve"),
                          pathEdit([&](wvg::Path& line) { convertToCubic(line, *pathHandle); }));
        } else {
            return false;
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        const auto line = pathIn(canvas().document().draftState());
        if (!line)
            return;
        const std::size_t count = line->nodes.size();
        for (std::size_t node = 0; node < count; ++node) {
            const std::size_t next = (node + 1) % count;
            if (line->nodes[node].onCurve != line->nodes[next].onCurve)
                paintGuide(painter, positionOf(*line, {node}), positionOf(*line, {next}));
        }
        const std::optional<PathHandle> chosen = current();
        for (const PathHandle pathHandle : pathHandles(*line)) {
            const HandleShape mark =
                line->nodes[pathHandle.node].onCurve ? HandleShape::Square : HandleShape::Round;
            paintHandle(painter, positionOf(*line, pathHandle),
                        pathHandle.middle ? HandleShape::Diamond : mark, pathHandle == chosen);
        }
    }

    Qt::CursorShape cursorAt(QPointF at) const override {
        return pathHandleAt(at) ? Qt::PointingHandCursor : Qt::ArrowCursor;
    }

private:
    static std::optional<wvg::Path> pathIn(const DrawingState& state) {
        if (const auto* line = onlySelected<wvg::Path>(state))
            return *line;
        const auto selected = state.selected();
        const auto* shape =
            selected.size() == 1 ? std::get_if<wvg::Shape>(&selected.front()->content) : nullptr;
        return shape ? convertToPath(shape->geometry) : std::nullopt;
    }

    static DrawingDocument::Change pathEdit(std::function<void(wvg::Path&)> change) {
        return [change = std::move(change)](DrawingState& state) {
            wvg::Path line = pathIn(state).value();
            change(line);
            if (line.nodes.empty())
                removeSelection(state);
            else
                std::get<wvg::Shape>(state.selected().front()->content).geometry = std::move(line);
        };
    }

    std::optional<wvg::Path> path() const { return pathIn(canvas().document().state()); }
    std::vector<PathHandle> pathHandles(const wvg::Path& line) const {
        return pathHandlesOf(line, 5 * hitTolerance());
    }

    /// The current handle, if it still exists: Undo may have removed it.
    std::optional<PathHandle> current() const {
        const auto line = path();
        if (!line || !m_current || m_handleSelection != canvas().document().state().selection)
            return std::nullopt;
        return std::ranges::count(pathHandlesOf(*line, 0), *m_current) > 0 ? m_current : std::nullopt;
    }

    std::optional<PathHandle> pathHandleAt(QPointF at) const {
        const auto line = path();
        if (!line || line->nodes.empty())
            return std::nullopt;
        const auto distance = [&](PathHandle pathHandle) {
            return drawing::lengthOf(positionOf(*line, pathHandle) - at);
        };
        const PathHandle nearest = std::ranges::min(pathHandles(*line), {}, distance);
        return distance(nearest) < 1.4 * hitTolerance() ? std::optional(nearest) : std::nullopt;
    }

    bool selectNextHandle(int step) {
        std::vector<PathHandle> all = pathHandles(path().value_or(wvg::Path{}));
        if (step < 0)
            std::ranges::reverse(all);
        const auto now = std::ranges::find(all, current(),
                                           [](PathHandle pathHandle) { return std::optional(pathHandle); });
        const auto next = now == all.end() ? all.begin() : std::next(now);
        m_handleSelection = canvas().document().state().selection;
        m_current = next == all.end() ? std::nullopt : std::optional(*next);
        return m_current.has_value();
    }

    void split(PathHandle pathHandle) {
        m_handleSelection = canvas().document().state().selection;
        canvas().document().edit(DrawingTool::tr("Add Point"),
                                 pathEdit([&](wvg::Path& line) { m_current = splitAt(line, pathHandle); }));
    }

    ElementIdSet m_handleSelection;  ///< The selection that the current handle belongs to.
    std::optional<PathHandle> m_current;
    std::optional<QPointF> m_pressedAt;
    bool m_dragging = false;
};

}  // namespace

std::unique_ptr<DrawingTool> makePointTool(DrawingCanvas& canvas) {
    return std::make_unique<PointTool>(canvas);
}

}  // namespace ems::ui::drawing_editor
