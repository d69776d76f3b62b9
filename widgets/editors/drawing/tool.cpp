#include "widgets/editors/drawing/tool.h"

#include "widgets/editors/drawing/canvas.h"

#include <QPainter>

namespace ems::ui::sketch {

double Tool::reach() const {
    return 6 * m_canvas.pixel();
}

bool Tool::isNear(QPointF one, QPointF other) const {
    // At a small zoom one step of the keys must still count as a move.
    return drawing::lengthOf(one - other) < std::min(reach(), 1.9 * m_canvas.smallStep());
}

void Tool::paintHandle(QPainter& painter, QPointF at, Mark mark, bool current) const {
    painter.save();
    painter.translate(m_canvas.toView().map(at));
    painter.setPen(QPen(current ? Qt::white : kAccent, 1.5));
    painter.setBrush(current ? kAccent : Qt::white);
    const double half = (mark == Mark::Diamond ? 3 : 4) + (current ? 1.5 : 0);
    if (mark == Mark::Diamond)
        painter.rotate(45);
    if (mark == Mark::Round)
        painter.drawEllipse(QPointF(), half + 0.5, half + 0.5);
    else
        painter.drawRect(QRectF(-half, -half, 2 * half, 2 * half));
    painter.restore();
}

void Tool::paintGuide(QPainter& painter, QPointF from, QPointF to) const {
    painter.setPen(kAccent);
    painter.drawLine(m_canvas.toView().map(QLineF(from, to)));
}

bool Tool::selectNext(int step) const {
    Document& document = m_canvas.document();
    std::vector<wvg::ElementId> ids = document.survey().ids();
    if (step < 0)
        std::ranges::reverse(ids);
    const auto last = std::ranges::find_if(
        ids.rbegin(), ids.rend(), [&](wvg::ElementId id) { return document.sheet().selection.contains(id); });
    if (last.base() == ids.end())
        return false;
    document.select({*last.base()});
    return true;
}

int tabStepOf(int key) {
    return (key == Qt::Key_Tab ? 1 : 0) - (key == Qt::Key_Backtab ? 1 : 0);
}

bool isEnter(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

QPointF alignedTo(QPointF from, QPointF to) {
    QLineF line(from, to);
    line.setAngle(std::round(line.angle() / 15) * 15);
    return line.p2();
}

}  // namespace ems::ui::sketch
