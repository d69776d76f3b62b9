#include "widgets/common/dialog_parts.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/canvas.h"
#include "widgets/editors/drawing/path_edit.h"
#include "widgets/editors/drawing/reshape.h"

namespace ems::ui::sketch {

namespace {

/// Edits the points of the selected path. Another shape shows those of its outline, and becomes a path when
/// one is changed.
class PointTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override {
        Document& document = canvas().document();
        m_current = gripAt(pointer.at);
        m_owner = document.sheet().selection;
        if (m_current) {
            m_pressedAt = pointer.at;
        } else {
            const auto hit = document.survey().elementAt(pointer.at, reach());
            document.select(hit ? Ids{*hit} : Ids{});
            if (hit && !path())
                Q_EMIT canvas().remarked(
                    Tool::tr("This has no points to edit. Ungroup it first, if it is a group."));
        }
    }

    void move(const Pointer& pointer) override {
        if (!m_pressedAt || (!m_dragging && isNear(pointer.at, *m_pressedAt)))
            return;
        m_dragging = true;
        canvas().document().draft(
            onPath([&](wvg::Path& line) { moveGrip(line, *m_current, canvas().snapped(pointer.at)); }));
    }

    void release(const Pointer& /*pointer*/) override {
        reset();
        canvas().document().keepDraft(Tool::tr("Move Point"));
    }

    bool doubleClick(const Pointer& pointer) override {
        const Document& document = canvas().document();
        const auto hit = document.survey().elementAt(pointer.at, reach());
        const auto grip = gripAt(pointer.at);
        if (!path() || !hit || !document.sheet().selection.contains(*hit) || (grip && !grip->middle))
            return false;
        split(pieceNear(*path(), pointer.at));
        return true;
    }

    bool isBusy() const override { return m_pressedAt.has_value(); }
    bool holdsPoint() const override { return current().has_value(); }

    void reset() override {
        m_pressedAt.reset();
        m_dragging = false;
    }

    bool key(int key, Qt::KeyboardModifiers keys) override {
        if (isBusy())
            return false;
        if (const int step = tabStepOf(key))
            return nextGrip(step) || selectNext(step);
        const std::optional<Grip> grip = current();
        if (!grip)
            return false;
        Document& document = canvas().document();
        if (const QPoint direction = directionOf(key); !direction.isNull()) {
            const QPointF to = positionOf(*path(), *grip) + QPointF(direction) * canvas().stepFor(keys);
            document.edit(Tool::tr("Move Point"), onPath([&](wvg::Path& line) { moveGrip(line, *grip, to); }),
                          Document::Step::Continued);
        } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
            document.edit(grip->middle ? Tool::tr("Straighten") : Tool::tr("Delete Point"),
                          onPath([&](wvg::Path& line) { removeGrip(line, *grip); }));
            if (const auto left = path(); left && !current())
                m_current = Grip{left->nodes.size() - 1};
        } else if (key == Qt::Key_Insert || key == Qt::Key_I) {
            split(*grip);
        } else if (key == Qt::Key_C && keys == Qt::NoModifier) {
            document.edit(Tool::tr("Make Curve"), onPath([&](wvg::Path& line) { curveAt(line, *grip); }));
        } else {
            return false;
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        const auto line = pathIn(canvas().document().drafted());
        if (!line)
            return;
        const std::size_t count = line->nodes.size();
        for (std::size_t node = 0; node < count; ++node) {
            const std::size_t next = (node + 1) % count;
            if (line->nodes[node].onCurve != line->nodes[next].onCurve)
                paintGuide(painter, positionOf(*line, {node}), positionOf(*line, {next}));
        }
        const std::optional<Grip> chosen = current();
        for (const Grip grip : grips(*line)) {
            const Mark mark = line->nodes[grip.node].onCurve ? Mark::Square : Mark::Round;
            paintHandle(painter, positionOf(*line, grip), grip.middle ? Mark::Diamond : mark, grip == chosen);
        }
    }

    Qt::CursorShape cursorAt(QPointF at) const override {
        return gripAt(at) ? Qt::PointingHandCursor : Qt::ArrowCursor;
    }

private:
    static std::optional<wvg::Path> pathIn(const Sheet& sheet) {
        if (const auto* line = onlySelected<wvg::Path>(sheet))
            return *line;
        const auto selected = sheet.selected();
        const auto* shape =
            selected.size() == 1 ? std::get_if<wvg::Shape>(&selected.front()->content) : nullptr;
        return shape ? tracedPath(shape->geometry) : std::nullopt;
    }

    static Document::Change onPath(std::function<void(wvg::Path&)> change) {
        return [change = std::move(change)](Sheet& sheet) {
            wvg::Path line = pathIn(sheet).value();
            change(line);
            if (line.nodes.empty())
                removeSelection(sheet);
            else
                std::get<wvg::Shape>(sheet.selected().front()->content).geometry = std::move(line);
        };
    }

    std::optional<wvg::Path> path() const { return pathIn(canvas().document().sheet()); }
    std::vector<Grip> grips(const wvg::Path& line) const { return gripsOf(line, 5 * reach()); }

    /// Undo may have taken it away.
    std::optional<Grip> current() const {
        const auto line = path();
        if (!line || !m_current || m_owner != canvas().document().sheet().selection)
            return std::nullopt;
        return std::ranges::count(gripsOf(*line, 0), *m_current) > 0 ? m_current : std::nullopt;
    }

    std::optional<Grip> gripAt(QPointF at) const {
        const auto line = path();
        if (!line || line->nodes.empty())
            return std::nullopt;
        const auto distance = [&](Grip grip) { return drawing::lengthOf(positionOf(*line, grip) - at); };
        const Grip nearest = std::ranges::min(grips(*line), {}, distance);
        return distance(nearest) < 1.4 * reach() ? std::optional(nearest) : std::nullopt;
    }

    bool nextGrip(int step) {
        std::vector<Grip> all = grips(path().value_or(wvg::Path{}));
        if (step < 0)
            std::ranges::reverse(all);
        const auto now = std::ranges::find(all, current(), [](Grip grip) { return std::optional(grip); });
        const auto next = now == all.end() ? all.begin() : std::next(now);
        m_owner = canvas().document().sheet().selection;
        m_current = next == all.end() ? std::nullopt : std::optional(*next);
        return m_current.has_value();
    }

    void split(Grip grip) {
        m_owner = canvas().document().sheet().selection;
        canvas().document().edit(Tool::tr("Add Point"),
                                 onPath([&](wvg::Path& line) { m_current = splitAt(line, grip); }));
    }

    Ids m_owner;  ///< The selection to which the current grip belongs.
    std::optional<Grip> m_current;
    std::optional<QPointF> m_pressedAt;
    bool m_dragging = false;
};

}  // namespace

std::unique_ptr<Tool> makePointTool(Canvas& canvas) {
    return std::make_unique<PointTool>(canvas);
}

}  // namespace ems::ui::sketch
