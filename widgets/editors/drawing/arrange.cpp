#include "widgets/editors/drawing/arrange.h"

#include "core/media/vector/painting/scene.h"
#include "widgets/editors/drawing/animation_edit.h"
#include "widgets/editors/drawing/element_transform.h"
#include "widgets/editors/drawing/reuse_links.h"

namespace ems::ui::drawing_editor {

namespace {

/// Moves each selected element in the range past the nearest selectable one before it.
template <typename Iterator>
void stepTowardsStart(const DrawingState& state, const Iterator& begin, const Iterator& end) {
    Iterator passed = end;
    for (Iterator at = begin; at != end; ++at) {
        if (!state.isSelected(*at))
            passed = isSelectable(*at) ? at : passed;
        else if (passed != end)
            passed = std::rotate(passed, at, std::next(at));
    }
}

DrawingElements ungroupedElements(const wvg::WvgElement& whole, const wvg::WvgDrawing& drawing) {
    DrawingElements pieces;
    const QPointF reference = drawing::DrawingScene(drawing).referencePointOf(whole);
    if (const auto* group = std::get_if<wvg::Group>(&whole.content)) {
        pieces = group->elements;
        const QTransform own = drawing::toQt(group->transform);
        for (wvg::WvgElement& piece : pieces)
            if (isSelectable(piece))
                transformElement(piece, own, own.inverted().map(reference));
    } else {
        const auto& reuse = std::get<wvg::Reuse>(whole.content);
        pieces = copiesOf(reuse, *wvg::elementsById(drawing).at(reuse.target));
    }
    std::vector<wvg::ElementAnimation> shared = whole.animations;
    for (wvg::ElementAnimation& animation : shared) {
        wvg::Motion& motion = motionIn(animation);
        if (motion.fullTurn && !motion.begin.center && !motion.end.center)
            motion.begin.center = motion.end.center = drawing::toWvg(reference);
    }
    for (wvg::WvgElement& piece : pieces)
        if (isSelectable(piece))
            piece.animations.insert(piece.animations.begin(), shared.begin(), shared.end());
    return pieces;
}

void renumber(DrawingState& state, wvg::ElementId offset) {
    wvg::forEachElement(state.drawing, [&](wvg::WvgElement& element) {
        element.id += element.id == 0 ? 0 : offset;
        if (auto* reuse = std::get_if<wvg::Reuse>(&element.content))
            reuse->target += offset;
    });
    for (const wvg::ElementId id : std::exchange(state.selection, {}))
        state.selection.insert(id + offset);
}

/// A stream names a background only where it changes, so `change` works on pages that each have their own.
void changePages(DrawingState& state, const std::function<void(std::vector<wvg::Page>&)>& change) {
    std::vector<wvg::Page>& pages = state.drawing.pages;
    for (wvg::Color color = state.drawing.background; wvg::Page & page : pages) {
        color = page.background.value_or(color);
        page.background = color;
    }
    change(pages);
    state.drawing.background = pages.front().background.value();
    pages.front().keepsPrevious = false;
    for (wvg::Color color = state.drawing.background; wvg::Page & page : pages)
        if (std::exchange(color, page.background.value()) == page.background)
            page.background.reset();
}

}  // namespace

void transformSelection(DrawingState& state, const QTransform& change, QPointF near) {
    for (wvg::WvgElement* element : state.selected())
        transformElement(*element, change, near);
}

void reorder(DrawingState& state, StackingOrder order) {
    DrawingElements& elements = state.elements();
    switch (order) {
    case StackingOrder::Forward: stepTowardsStart(state, elements.rbegin(), elements.rend()); break;
    case StackingOrder::Backward: stepTowardsStart(state, elements.begin(), elements.end()); break;
    case StackingOrder::Front:
    case StackingOrder::Back:
        std::ranges::stable_partition(elements, [&](const wvg::WvgElement& element) {
            return state.isSelected(element) == (order == StackingOrder::Back);
        });
    }
}

void groupSelection(DrawingState& state) {
    const auto selected = state.selected();
    if (selected.empty())
        return;
    const wvg::ElementId id = wvg::unusedId(state.drawing);
    wvg::Group group;
    for (const wvg::WvgElement* member : selected)
        group.elements.push_back(*member);
    *selected.back() = {std::move(group), id};
    removeSelection(state);
    state.selection = {id};
}

bool canUngroup(const wvg::WvgElement& element) {
    return std::holds_alternative<wvg::Group>(element.content) ||
           std::holds_alternative<wvg::Reuse>(element.content);
}

void ungroupSelection(DrawingState& state) {
    wvg::ElementId next = wvg::unusedId(state.drawing);
    DrawingElements result;
    for (const wvg::WvgElement& element : state.elements()) {
        if (!state.isSelected(element) || !canUngroup(element)) {
            result.push_back(element);
            continue;
        }
        for (wvg::WvgElement& piece : ungroupedElements(element, state.drawing)) {
            piece.id = piece.id == 0 ? next++ : piece.id;
            state.selection.insert(piece.id);
            result.push_back(std::move(piece));
        }
    }
    state.elements() = std::move(result);
}

void removeSelection(DrawingState& state) {
    std::erase_if(state.elements(),
                  [&](const wvg::WvgElement& element) { return state.isSelected(element); });
}

void addCopies(DrawingState& state, DrawingState source, QPointF shift) {
    if (const auto kind = animationKindOf(state.drawing))
        convertAnimations(source.drawing, *kind);
    renumber(source, wvg::unusedId(state.drawing));
    const double scale =
        std::min(state.drawing.height / source.drawing.height, state.drawing.width / source.drawing.width);
    DrawingState copies{.selection = source.selection};
    for (const wvg::WvgElement* element : source.selected())
        copies.elements().push_back(*element);
    transformSelection(copies, QTransform::fromTranslate(shift.x(), shift.y()).scale(scale, scale), {});
    repairReuseLinks(source.drawing, copies.drawing);
    std::ranges::move(copies.elements(), std::back_inserter(state.elements()));
    state.selection = copies.selection;
}

void addPage(DrawingState& state) {
    changePages(state, [&](auto& pages) {
        pages.insert(pages.begin() + static_cast<std::ptrdiff_t>(state.page) + 1,
                     {.background = pages[state.page].background});
    });
    ++state.page;
}

void duplicatePage(DrawingState& state) {
    addPage(state);
    const wvg::Page& original = state.drawing.pages[state.page - 1];
    state.drawing.pages[state.page].keepsPrevious = original.keepsPrevious;
    for (const wvg::WvgElement& element : original.elements)
        if (isSelectable(element))
            state.elements().push_back(copyWithoutIds(element));
}

void removePage(DrawingState& state) {
    changePages(state,
                [&](auto& pages) { pages.erase(pages.begin() + static_cast<std::ptrdiff_t>(state.page)); });
    state.page = std::min(state.page, state.drawing.pages.size() - 1);
}

void movePage(DrawingState& state, int by) {
    changePages(state, [&](auto& pages) { std::swap(pages[state.page], pages[state.page + by]); });
    state.page += by;
}

void setPageBackground(DrawingState& state, wvg::Color color) {
    changePages(state, [&](auto& pages) { pages[state.page].background = color; });
}

}  // namespace ems::ui::drawing_editor
