#include "widgets/editors/drawing/drawing_tool.h"

#include "widgets/editors/drawing/drawing_canvas.h"

#include <QPainter>

namespace ems::ui::drawing_editor {

double DrawingTool::hitTolerance() const {
    return 6 * m_canvas.pixelSize();
}

bool DrawingTool::isNear(QPointF one, QPointF other) const {
    // At a small zoom one step of the keys must still count as a move.
    return drawing::lengthOf(one - other) < std::min(hitTolerance(), 1.9 * m_canvas.smallStep());
}

void DrawingTool::paintHandle(QPainter& painter, QPointF at, HandleShape mark, bool current) const {
    painter.save();
    painter.translate(m_canvas.toView().map(at));
    painter.setPen(QPen(current ? Qt::white : kAccent, 1.5));
    painter.setBrush(current ? kAccent : Qt::white);
    const double half = (mark == HandleShape::Diamond ? 3 : 4) + (current ? 1.5 : 0);
    if (mark == HandleShape::Diamond)
        painter.rotate(45);
    if (mark == HandleShape::Round)
        painter.drawEllipse(QPointF(), half + 0.5, half + 0.5);
    else
        painter.drawRect(QRectF(-half, -half, 2 * half, 2 * half));
    painter.restore();
}

void DrawingTool::paintGuide(QPainter& painter, QPointF from, QPointF to) const {
    painter.setPen(kAccent);
    painter.drawLine(m_canvas.toView().map(QLineF(from, to)));
}

bool DrawingTool::selectNext(int step) const {
    DrawingDocument& document = m_canvas.document();
    std::vector<wvg::ElementId> ids = document.hitTestIndex().ids();
    if (step < 0)
        std::ranges::reverse(ids);
    const auto last = std::ranges::find_if(
        ids.rbegin(), ids.rend(), [&](wvg::ElementId id) { return document.state().selection.contains(id); });
    if (last.base() == ids.end())
        return false;
    document.select({*last.base()});
    return true;
}

int tabStepOf(int key) {
    return (key == Qt::Key_Tab ? 1 : 0) - (key == Qt::Key_Backtab ? 1 : 0);
}

QPointF alignedTo(QPointF from, QPointF to) {
    QLineF line(from, to);
    line.setAngle(std::round(line.angle() / 15) * 15);
    return line.p2();
}

}  // namespace ems::ui::drawing_editor
