#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/drawing/animation_edit.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/drawing/element_transform.h"
#include "widgets/editors/drawing/open_group.h"

#include <QPainter>

namespace ems::ui::drawing_editor {

namespace {

/// Selects, and moves, scales and rotates the selection.
class SelectTool final : public DrawingTool {
public:
    using DrawingTool::DrawingTool;

    void press(const PointerState& pointer) override {
        DrawingDocument& document = canvas().document();
        std::optional<Handle> handle = handleAt(pointer.at);
        const auto hit = document.hitTestIndex().elementAt(pointer.at, hitTolerance());
        ElementIdSet selection = document.state().selection;
        if (!handle && hit && pointer.shift()) {
            if (selection.erase(*hit) == 0)
                selection.insert(*hit);
            document.select(selection);
            return;
        }
        if (!handle && hit && !selection.contains(*hit))
            document.select({*hit});
        if (!handle)
            handle = Handle{hit || (!pointer.shift() && selectionFrame().contains(pointer.at))
                                ? DragAction::Move
                                : DragAction::RubberBand};
        m_drag = Drag{*handle, pointer.at, pointer.at, document.selectionBounds()};
    }

    void move(const PointerState& pointer) override {
        if (!m_drag || (!m_drag->started && isNear(pointer.at, m_drag->from)))
            return;
        m_drag->started = true;
        m_drag->to = pointer.at;
        if (m_drag->handle.action == DragAction::MoveAnimationEnd) {
            setAnimationEnd(canvas().snapped(pointer.at) - m_drag->bounds.center());
        } else if (m_drag->handle.action != DragAction::RubberBand) {
            m_drag->change = changeFor(pointer);
            canvas().document().setDraft([&](DrawingState& state) {
                transformSelection(state, m_drag->change, m_drag->bounds.center());
            });
        }
    }

    void release(const PointerState& pointer) override {
        const auto drag = std::exchange(m_drag, std::nullopt);
        if (!drag)
            return;
        DrawingDocument& document = canvas().document();
        if (drag->handle.action == DragAction::RubberBand) {
            ElementIdSet selection =
                document.hitTestIndex().elementsWithin(QRectF(drag->from, drag->to).normalized());
            if (pointer.shift())
                selection.merge(ElementIdSet(document.state().selection));
            document.select(selection);
        } else if (drag->started) {
            const std::array labels{DrawingTool::tr("Move"), DrawingTool::tr("Scale"),
                                    DrawingTool::tr("Rotate"), DrawingTool::tr("Animation")};
            document.commitDraft(labels.at(std::to_underlying(drag->handle.action)));
        } else if (drag->handle.action == DragAction::Move) {
            const auto hit = document.hitTestIndex().elementAt(pointer.at, hitTolerance());
            document.select(hit ? ElementIdSet{*hit} : ElementIdSet{});
        }
    }

    bool doubleClick(const PointerState& pointer) override {
        if (pointer.shift())
            return false;
        DrawingDocument& document = canvas().document();
        const DrawingState& state = document.state();
        if (state.openGroup() && state.selection.empty())
            document.leaveOpenGroup();
        else if (hasMembersToEdit(state))
            canvas().enterSelectedGroup();
        else
            return editInside();
        const auto hit = document.hitTestIndex().elementAt(pointer.at, hitTolerance());
        document.select(hit ? ElementIdSet{*hit} : ElementIdSet{});
        return true;
    }

    bool isGestureActive() const override { return m_drag.has_value(); }
    void reset() override { m_drag.reset(); }

    bool key(int key, Qt::KeyboardModifiers keys) override {
        if (isGestureActive())
            return false;
        if (const int step = tabStepOf(key))
            return selectNext(step);
        const QPoint direction = arrowKeyDirection(key);
        if (direction.isNull() || canvas().document().state().selection.empty())
            return isEnter(key) && !keys.testFlag(Qt::ControlModifier) && editInside();
        nudge(QPointF(direction) * canvas().stepFor(keys), keys.testFlag(Qt::ShiftModifier));
        return true;
    }

    void paint(QPainter& painter) const override {
        painter.setPen(QPen(kAccent, 1, Qt::DashLine));
        if (m_drag && m_drag->handle.action == DragAction::RubberBand) {
            painter.setBrush(QColor(kAccent.red(), kAccent.green(), kAccent.blue(), 30));
            painter.drawRect(canvas().toView().mapRect(QRectF(m_drag->from, m_drag->to).normalized()));
            return;
        }
        if (selectionFrame().isNull())
            return;
        painter.drawPolygon(
            ((m_drag ? m_drag->change : QTransform()) * canvas().toView()).map(QPolygonF(selectionFrame())));
        if (m_drag && m_drag->started)
            return;
        for (const Handle& handle : handles()) {
            if (handle.action == DragAction::Rotate)
                paintGuide(painter, {handle.at.x(), selectionFrame().top()}, handle.at);
            const HandleShape other =
                handle.action == DragAction::Rotate ? HandleShape::Round : HandleShape::Diamond;
            paintHandle(painter, handle.at, handle.action == DragAction::Scale ? HandleShape::Square : other,
                        handle.action == DragAction::MoveAnimationEnd);
        }
    }

    Qt::CursorShape cursorAt(QPointF at) const override {
        const auto handle = m_drag ? m_drag->handle : handleAt(at);
        if (!handle)
            return canvas().document().hitTestIndex().elementAt(at, hitTolerance()) ? Qt::SizeAllCursor
                                                                                    : Qt::ArrowCursor;
        if (handle->action != DragAction::Scale)
            return handle->action == DragAction::RubberBand ? Qt::ArrowCursor : Qt::PointingHandCursor;
        if (const int slant = handle->side.x() * handle->side.y())
            return slant > 0 ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor;
        return handle->side.x() != 0 ? Qt::SizeHorCursor : Qt::SizeVerCursor;
    }

private:
    /// MoveAnimationEnd drags the position at which an animation ends.
    enum class DragAction : std::uint8_t { Move, Scale, Rotate, MoveAnimationEnd, RubberBand };

    struct Handle {
        DragAction action;
        QPointF at;
        QPoint side;  ///< Of the frame: -1, 0 or 1 along each axis.
    };

    struct Drag {
        Handle handle;
        QPointF from;
        QPointF to;
        QRectF bounds;
        QTransform change;
        bool started = false;
    };

    static QPointF sideOf(const QRectF& box, QPoint side) {
        return box.center() + QPointF(side.x() * box.width(), side.y() * box.height()) / 2;
    }

    /// The frame is larger than the selection, so that the handles do not hide a small one.
    QRectF selectionFrame() const {
        const DrawingDocument& document = canvas().document();
        const double gap = 1.5 * hitTolerance();
        return document.state().selection.empty() ? QRectF()
                                                  : document.selectionBounds().adjusted(-gap, -gap, gap, gap);
    }

    std::vector<Handle> handles() const {
        const QRectF box = selectionFrame();
        if (box.isNull())
            return {};
        const QRectF bounds = canvas().document().selectionBounds();
        const bool wide = bounds.width() > canvas().pixelSize();
        const bool high = bounds.height() > canvas().pixelSize();
        std::vector<Handle> all{
            {DragAction::Rotate, sideOf(box, {0, -1}) - QPointF(0, 3.5 * hitTolerance())}};
        for (const int y : {-1, 0, 1})
            for (const int x : {-1, 0, 1})
                if ((x != 0 || y != 0) && (x == 0 || wide) && (y == 0 || high))
                    all.push_back({DragAction::Scale, sideOf(box, {x, y}), {x, y}});
        const auto selected = canvas().document().state().selected();
        if (selected.size() == 1 && !selected.front()->animations.empty()) {
            const QPointF offset =
                drawing::toQt(drawing::motionOf(selected.front()->animations.front()).end.translation);
            if (!offset.isNull())
                all.push_back({DragAction::MoveAnimationEnd, box.center() + offset});
        }
        return all;
    }

    std::optional<Handle> handleAt(QPointF at) const {
        const std::vector<Handle> all = handles();
        const auto distance = [&](const Handle& handle) { return drawing::lengthOf(handle.at - at); };
        const auto nearest = std::ranges::min_element(all, {}, distance);
        return nearest != all.end() && distance(*nearest) < 1.2 * hitTolerance() ? std::optional(*nearest)
                                                                                 : std::nullopt;
    }

    QTransform changeFor(const PointerState& pointer) const {
        const QRectF& bounds = m_drag->bounds;
        const QPointF offset = pointer.at - m_drag->from;
        if (m_drag->handle.action == DragAction::Scale)
            return scalingFor(offset, pointer.shift());
        if (m_drag->handle.action == DragAction::Rotate) {
            const QPointF pivot = canvas().document().selectionPivot();
            const double angle = QLineF(pivot, pointer.at).angleTo({pivot, m_drag->from});
            const double step = pointer.shift() || canvas().toolSettings().snapEnabled ? 15 : 1;
            return transformAbout(pivot, QTransform().rotate(std::round(angle / step) * step));
        }
        QPointF shift = canvas().snapped(bounds.topLeft() + offset) - bounds.topLeft();
        if (pointer.shift())
            (std::abs(shift.x()) > std::abs(shift.y()) ? shift.ry() : shift.rx()) = 0;
        return QTransform::fromTranslate(shift.x(), shift.y());
    }

    /// Corner handles keep the aspect ratio unless `ignoreAspect`. Dragging past the opposite side mirrors.
    QTransform scalingFor(QPointF offset, bool ignoreAspect) const {
        const QPoint side = m_drag->handle.side;
        const QPointF pivot = sideOf(m_drag->bounds, -side);
        const QPointF before = sideOf(m_drag->bounds, side) - pivot;
        const QPointF now = canvas().snapped(pivot + before + offset) - pivot;
        QPointF factor(side.x() != 0 ? now.x() / before.x() : 1, side.y() != 0 ? now.y() / before.y() : 1);
        if (side.x() != 0 && side.y() != 0 && !ignoreAspect)
            factor = QPointF(1, 1) * QPointF::dotProduct(now, before) / QPointF::dotProduct(before, before);
        const auto notFlat = [](double value) {
            return std::copysign(std::max(std::abs(value), 0.01), value);
        };
        return transformAbout(pivot, QTransform::fromScale(notFlat(factor.x()), notFlat(factor.y())));
    }

    void setAnimationEnd(QPointF offset) const {
        canvas().document().setDraft([&](DrawingState& state) {
            motionIn(state.selected().front()->animations.front()).end.translation = drawing::toWvg(offset);
        });
    }

    void nudge(QPointF by, bool resizing) const {
        DrawingDocument& document = canvas().document();
        const QRectF bounds = document.selectionBounds();
        const auto factor = [&](double length, double more) {
            return std::min(length, length + more) > canvas().pixelSize() ? 1 + more / length : 1;
        };
        const QTransform change =
            resizing
                ? transformAbout(bounds.topLeft(), QTransform::fromScale(factor(bounds.width(), by.x()),
                                                                         factor(bounds.height(), by.y())))
                : QTransform::fromTranslate(by.x(), by.y());
        document.edit(
            resizing ? DrawingTool::tr("Scale") : DrawingTool::tr("Move"),
            [&](DrawingState& state) { transformSelection(state, change, bounds.center()); },
            UndoMerge::Continuous);
    }

    /// Starts to edit the points of the selected path, the characters of a text or the members of a group.
    bool editInside() const {
        const DrawingState& state = canvas().document().state();
        if (onlySelected<wvg::TextShape>(state))
            Q_EMIT canvas().textEditRequested();
        else if (onlySelected<wvg::Path>(state))
            canvas().setTool(ToolKind::Points);
        else if (hasMembersToEdit(state))
            canvas().enterSelectedGroup();
        else
            return false;
        return true;
    }

    std::optional<Drag> m_drag;
};

}  // namespace

std::unique_ptr<DrawingTool> makeSelectTool(DrawingCanvas& canvas) {
    return std::make_unique<SelectTool>(canvas);
}

}  // namespace ems::ui::drawing_editor
