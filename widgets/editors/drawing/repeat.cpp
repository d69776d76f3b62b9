#include "widgets/editors/drawing/repeat.h"

#include "widgets/editors/drawing/align.h"
#include "widgets/editors/drawing/arrange.h"

namespace ems::ui::drawing_editor {

namespace {

template <typename AnyState>
auto* selectedArray(AnyState& state) {
    const auto selected = state.selected();
    auto* reuse = selected.size() == 1 ? std::get_if<wvg::Reuse>(&selected.front()->content) : nullptr;
    return reuse && reuse->array != wvg::ReuseArray{} ? reuse : nullptr;
}

void makeArray(DrawingState& state, const wvg::ReuseArray& array) {
    groupSelection(state);
    wvg::WvgElement& element = *state.selected().front();
    wvg::WvgElement original{element.content, wvg::unusedId(state.drawing)};
    std::get<wvg::Group>(original.content).shown = false;
    element.content = wvg::Reuse{.target = original.id, .array = array};
    const wvg::ElementId id = element.id;
    state.insertBefore(id, std::move(original));
}

void dissolveArray(DrawingState& state) {
    wvg::Reuse& reuse = *selectedArray(state);
    reuse.array = {};
    const bool isWrapped = !isSelectable(*wvg::elementsById(state.drawing).at(reuse.target));
    ungroupSelection(state);
    if (isWrapped)
        ungroupSelection(state);
}

}  // namespace

ArrayLayout arrayLayoutOf(const DrawingState& state, const HitTestIndex& index) {
    const wvg::Reuse* reuse = selectedArray(state);
    const wvg::ReuseArray array = reuse ? reuse->array : wvg::ReuseArray{};
    const auto step = [&](int count, double extent, double length) {
        if (count > 1)
            return extent / count;
        return length + std::max(length / 4, state.longerEdge() / (canBeScaled(state, length) ? 48 : 12));
    };
    const QRectF bounds = index.boundsOf(state.selection);
    return {
        array.columns,
        array.rows,
        {step(array.columns, array.width, bounds.width()), step(array.rows, array.height, bounds.height())}};
}

void setArrayLayout(DrawingState& state, const ArrayLayout& layout) {
    const auto& [columns, rows, step] = layout;
    const wvg::ReuseArray array{columns, rows, columns > 1 ? columns * step.x() : 0,
                                rows > 1 ? rows * step.y() : 0};
    const bool repeats = array != wvg::ReuseArray{};
    wvg::Reuse* reuse = selectedArray(state);
    if (reuse && repeats)
        reuse->array = array;
    else if (reuse)
        dissolveArray(state);
    else if (repeats && !state.selection.empty())
        makeArray(state, array);
}

}  // namespace ems::ui::drawing_editor
