#include "widgets/common/dialog_parts.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/canvas.h"
#include "widgets/editors/drawing/motions.h"
#include "widgets/editors/drawing/reshape.h"

#include <QPainter>

namespace ems::ui::sketch {

namespace {

/// Selects, and moves, scales and rotates the selection.
class SelectTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override {
        Document& document = canvas().document();
        std::optional<Handle> handle = handleAt(pointer.at);
        const auto hit = document.survey().elementAt(pointer.at, reach());
        Ids selection = document.sheet().selection;
        if (!handle && hit && pointer.shift()) {
            if (selection.erase(*hit) == 0)
                selection.insert(*hit);
            document.select(selection);
            return;
        }
        if (!handle && hit && !selection.contains(*hit))
            document.select({*hit});
        if (!handle)
            handle =
                Handle{hit || (!pointer.shift() && frame().contains(pointer.at)) ? Job::Move : Job::Band};
        m_drag = Drag{*handle, pointer.at, pointer.at, document.selectionBounds()};
    }

    void move(const Pointer& pointer) override {
        if (!m_drag || (!m_drag->started && isNear(pointer.at, m_drag->from)))
            return;
        m_drag->started = true;
        m_drag->to = pointer.at;
        if (m_drag->handle.job == Job::Aim) {
            aim(canvas().snapped(pointer.at) - m_drag->bounds.center());
        } else if (m_drag->handle.job != Job::Band) {
            m_drag->change = changeFor(pointer);
            canvas().document().draft(
                [&](Sheet& sheet) { reshapeSelection(sheet, m_drag->change, m_drag->bounds.center()); });
        }
    }

    void release(const Pointer& pointer) override {
        const auto drag = std::exchange(m_drag, std::nullopt);
        if (!drag)
            return;
        Document& document = canvas().document();
        if (drag->handle.job == Job::Band) {
            Ids selection = document.survey().within(QRectF(drag->from, drag->to).normalized());
            if (pointer.shift())
                selection.merge(Ids(document.sheet().selection));
            document.select(selection);
        } else if (drag->started) {
            const std::array labels{Tool::tr("Move"), Tool::tr("Scale"), Tool::tr("Rotate"),
                                    Tool::tr("Animation")};
            document.keepDraft(labels.at(std::to_underlying(drag->handle.job)));
        } else if (drag->handle.job == Job::Move) {
            const auto hit = document.survey().elementAt(pointer.at, reach());
            document.select(hit ? Ids{*hit} : Ids{});
        }
    }

    bool doubleClick(const Pointer& pointer) override { return !pointer.shift() && open(); }

    bool isBusy() const override { return m_drag.has_value(); }
    void reset() override { m_drag.reset(); }

    bool key(int key, Qt::KeyboardModifiers keys) override {
        if (isBusy())
            return false;
        if (const int step = tabStepOf(key))
            return selectNext(step);
        const QPoint direction = directionOf(key);
        if (direction.isNull() || canvas().document().sheet().selection.empty())
            return isEnter(key) && open();
        nudge(QPointF(direction) * canvas().stepFor(keys), keys.testFlag(Qt::ShiftModifier));
        return true;
    }

    void paint(QPainter& painter) const override {
        painter.setPen(QPen(kAccent, 1, Qt::DashLine));
        if (m_drag && m_drag->handle.job == Job::Band) {
            painter.setBrush(QColor(kAccent.red(), kAccent.green(), kAccent.blue(), 30));
            painter.drawRect(canvas().toView().mapRect(QRectF(m_drag->from, m_drag->to).normalized()));
            return;
        }
        if (frame().isNull())
            return;
        painter.drawPolygon(
            ((m_drag ? m_drag->change : QTransform()) * canvas().toView()).map(QPolygonF(frame())));
        if (m_drag && m_drag->started)
            return;
        for (const Handle& handle : handles()) {
            if (handle.job == Job::Rotate)
                paintGuide(painter, {handle.at.x(), frame().top()}, handle.at);
            const Mark other = handle.job == Job::Rotate ? Mark::Round : Mark::Diamond;
            paintHandle(painter, handle.at, handle.job == Job::Scale ? Mark::Square : other,
                        handle.job == Job::Aim);
        }
    }

    Qt::CursorShape cursorAt(QPointF at) const override {
        const auto handle = m_drag ? m_drag->handle : handleAt(at);
        if (!handle)
            return canvas().document().survey().elementAt(at, reach()) ? Qt::SizeAllCursor : Qt::ArrowCursor;
        if (handle->job != Job::Scale)
            return handle->job == Job::Band ? Qt::ArrowCursor : Qt::PointingHandCursor;
        if (const int slant = handle->side.x() * handle->side.y())
            return slant > 0 ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor;
        return handle->side.x() != 0 ? Qt::SizeHorCursor : Qt::SizeVerCursor;
    }

private:
    /// To aim is to drag the place where an animation ends.
    enum class Job : std::uint8_t { Move, Scale, Rotate, Aim, Band };

    struct Handle {
        Job job;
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

    /// It stands off the selection, so that the handles do not hide a small one.
    QRectF frame() const {
        const Document& document = canvas().document();
        const double gap = 1.5 * reach();
        return document.sheet().selection.empty() ? QRectF()
                                                  : document.selectionBounds().adjusted(-gap, -gap, gap, gap);
    }

    std::vector<Handle> handles() const {
        const QRectF box = frame();
        if (box.isNull())
            return {};
        const QRectF bounds = canvas().document().selectionBounds();
        const bool wide = bounds.width() > canvas().pixel();
        const bool high = bounds.height() > canvas().pixel();
        std::vector<Handle> all{{Job::Rotate, sideOf(box, {0, -1}) - QPointF(0, 3.5 * reach())}};
        for (const int y : {-1, 0, 1})
            for (const int x : {-1, 0, 1})
                if ((x != 0 || y != 0) && (x == 0 || wide) && (y == 0 || high))
                    all.push_back({Job::Scale, sideOf(box, {x, y}), {x, y}});
        const auto selected = canvas().document().sheet().selected();
        if (selected.size() == 1 && !selected.front()->animations.empty()) {
            const QPointF travel =
                drawing::toQt(drawing::motionOf(selected.front()->animations.front()).end.translation);
            if (!travel.isNull())
                all.push_back({Job::Aim, box.center() + travel});
        }
        return all;
    }

    std::optional<Handle> handleAt(QPointF at) const {
        const std::vector<Handle> all = handles();
        const auto distance = [&](const Handle& handle) { return drawing::lengthOf(handle.at - at); };
        const auto nearest = std::ranges::min_element(all, {}, distance);
        return nearest != all.end() && distance(*nearest) < 1.2 * reach() ? std::optional(*nearest)
                                                                          : std::nullopt;
    }

    QTransform changeFor(const Pointer& pointer) const {
        const QRectF& bounds = m_drag->bounds;
        const QPointF travel = pointer.at - m_drag->from;
        if (m_drag->handle.job == Job::Scale)
            return scalingFor(travel, pointer.shift());
        if (m_drag->handle.job == Job::Rotate) {
            const QPointF pivot = canvas().document().selectionPivot();
            const double angle = QLineF(pivot, pointer.at).angleTo({pivot, m_drag->from});
            const double step = pointer.shift() || canvas().kit().snaps ? 15 : 1;
            return about(pivot, QTransform().rotate(std::round(angle / step) * step));
        }
        QPointF shift = canvas().snapped(bounds.topLeft() + travel) - bounds.topLeft();
        if (pointer.shift())
            (std::abs(shift.x()) > std::abs(shift.y()) ? shift.ry() : shift.rx()) = 0;
        return QTransform::fromTranslate(shift.x(), shift.y());
    }

    /// Corners keep the proportions unless `freely`. Past the opposite side it mirrors.
    QTransform scalingFor(QPointF travel, bool freely) const {
        const QPoint side = m_drag->handle.side;
        const QPointF pivot = sideOf(m_drag->bounds, -side);
        const QPointF before = sideOf(m_drag->bounds, side) - pivot;
        const QPointF now = canvas().snapped(pivot + before + travel) - pivot;
        QPointF factor(side.x() != 0 ? now.x() / before.x() : 1, side.y() != 0 ? now.y() / before.y() : 1);
        if (side.x() != 0 && side.y() != 0 && !freely)
            factor = QPointF(1, 1) * QPointF::dotProduct(now, before) / QPointF::dotProduct(before, before);
        const auto notFlat = [](double value) {
            return std::copysign(std::max(std::abs(value), 0.01), value);
        };
        return about(pivot, QTransform::fromScale(notFlat(factor.x()), notFlat(factor.y())));
    }

    void aim(QPointF travel) const {
        canvas().document().draft([&](Sheet& sheet) {
            motionIn(sheet.selected().front()->animations.front()).end.translation = drawing::toWvg(travel);
        });
    }

    void nudge(QPointF by, bool resizing) const {
        Document& document = canvas().document();
        const QRectF bounds = document.selectionBounds();
        const auto factor = [&](double length, double more) {
            return std::min(length, length + more) > canvas().pixel() ? 1 + more / length : 1;
        };
        const QTransform change =
            resizing ? about(bounds.topLeft(), QTransform::fromScale(factor(bounds.width(), by.x()),
                                                                     factor(bounds.height(), by.y())))
                     : QTransform::fromTranslate(by.x(), by.y());
        document.edit(
            resizing ? Tool::tr("Scale") : Tool::tr("Move"),
            [&](Sheet& sheet) { reshapeSelection(sheet, change, bounds.center()); },
            Document::Step::Continued);
    }

    /// Goes on to the points or the characters of the selection.
    bool open() const {
        const Sheet& sheet = canvas().document().sheet();
        if (onlySelected<wvg::Text>(sheet))
            Q_EMIT canvas().textWanted();
        else if (onlySelected<wvg::Path>(sheet))
            canvas().setTool(ToolKind::Points);
        else
            return false;
        return true;
    }

    std::optional<Drag> m_drag;
};

}  // namespace

std::unique_ptr<Tool> makeSelectTool(Canvas& canvas) {
    return std::make_unique<SelectTool>(canvas);
}

}  // namespace ems::ui::sketch
