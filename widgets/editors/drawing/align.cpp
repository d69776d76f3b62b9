#include "widgets/editors/drawing/align.h"

#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/element_transform.h"

namespace ems::ui::drawing_editor {

namespace {

/// A change below this share of the picture is an error of the arithmetic, and must not make an undo step.
constexpr double kNoChange = 1e-9;

QTransform translationBy(const DrawingState& state, QPointF shift) {
    return shift.manhattanLength() < kNoChange * state.longerEdge()
               ? QTransform()
               : QTransform::fromTranslate(shift.x(), shift.y());
}

QPointF shiftToAlign(const QRectF& bounds, const QRectF& frame, Qt::AlignmentFlag edge) {
    switch (edge) {
    case Qt::AlignLeft: return {frame.left() - bounds.left(), 0};
    case Qt::AlignHCenter: return {frame.center().x() - bounds.center().x(), 0};
    case Qt::AlignRight: return {frame.right() - bounds.right(), 0};
    case Qt::AlignTop: return {0, frame.top() - bounds.top()};
    case Qt::AlignVCenter: return {0, frame.center().y() - bounds.center().y()};
    default: return {0, frame.bottom() - bounds.bottom()};
    }
}

}  // namespace

void alignSelection(DrawingState& state, const HitTestIndex& index, Qt::AlignmentFlag edge) {
    const QRectF frame =
        state.selection.size() == 1 ? state.pictureBounds() : index.boundsOf(state.selection);
    for (wvg::WvgElement* element : state.selected()) {
        const QRectF bounds = index.boundsOf({element->id});
        transformElement(*element, translationBy(state, shiftToAlign(bounds, frame, edge)), bounds.center());
    }
}

void spaceSelectionEvenly(DrawingState& state, const HitTestIndex& index, Qt::Orientation direction) {
    const QPointF axis = direction == Qt::Horizontal ? QPointF(1, 0) : QPointF(0, 1);
    const auto along = [axis](QPointF point) { return QPointF::dotProduct(point, axis); };
    const auto lengthOf = [&](const QRectF& box) { return along(box.bottomRight() - box.topLeft()); };
    const auto boundsOf = [&](const wvg::WvgElement* element) { return index.boundsOf({element->id}); };

    std::vector<wvg::WvgElement*> elements = state.selected();
    std::ranges::stable_sort(elements, {},
                             [&](const auto* element) { return along(boundsOf(element).center()); });
    const QRectF whole = index.boundsOf(state.selection);
    double room = lengthOf(whole);
    for (const wvg::WvgElement* element : elements)
        room -= lengthOf(boundsOf(element));
    const double gap = room / std::max(static_cast<double>(elements.size()) - 1, 1.0);
    double start = along(whole.topLeft());
    for (wvg::WvgElement* element : elements) {
        const QRectF bounds = boundsOf(element);
        transformElement(*element, translationBy(state, axis * (start - along(bounds.topLeft()))),
                         bounds.center());
        start += lengthOf(bounds) + gap;
    }
}

void centerSelection(DrawingState& state, const HitTestIndex& index) {
    const QPointF center = index.boundsOf(state.selection).center();
    transformSelection(state, translationBy(state, state.pictureBounds().center() - center), center);
}

void setSelectionBounds(DrawingState& state, const HitTestIndex& index, const QRectF& wanted) {
    const QRectF bounds = index.boundsOf(state.selection);
    const auto factor = [&](double from, double to) { return canBeScaled(state, from) ? to / from : 1; };
    const QTransform scaling = QTransform::fromScale(factor(bounds.width(), wanted.width()),
                                                     factor(bounds.height(), wanted.height()));
    transformSelection(state,
                       transformAbout(bounds.topLeft(), scaling) *
                           translationBy(state, wanted.topLeft() - bounds.topLeft()),
                       bounds.center());
}

bool canBeScaled(const DrawingState& state, double length) {
    return length > state.longerEdge() * 1e-5;
}

}  // namespace ems::ui::drawing_editor
