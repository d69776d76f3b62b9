#include "widgets/editors/drawing/drawing_state.h"

namespace ems::ui::drawing_editor {

namespace {

template <typename AnyState>
auto selectedIn(AnyState& state) {
    std::vector<decltype(state.elements().data())> found;
    for (auto& element : state.elements())
        if (state.isSelected(element))
            found.push_back(&element);
    return found;
}

template <typename AnyState>
auto* groupIn(AnyState& state, wvg::ElementId id) {
    auto& elements = state.drawing.pages[state.page].elements;
    decltype(std::get_if<wvg::Group>(&elements.front().content)) found = nullptr;
    wvg::forEachIn(elements, [&](auto& element) {
        if (element.id == id)
            found = std::get_if<wvg::Group>(&element.content);
    });
    return found;
}

template <typename AnyState>
auto& elementsIn(AnyState& state) {
    auto* group = state.openGroups.empty() ? nullptr : groupIn(state, state.openGroups.back());
    return group ? group->elements : state.drawing.pages[state.page].elements;
}

}  // namespace

DrawingElements& DrawingState::elements() {
    return elementsIn(*this);
}

const DrawingElements& DrawingState::elements() const {
    return elementsIn(*this);
}

const wvg::Group* DrawingState::groupOnPage(wvg::ElementId id) const {
    return groupIn(*this, id);
}

std::vector<wvg::WvgElement*> DrawingState::selected() {
    return selectedIn(*this);
}

std::vector<const wvg::WvgElement*> DrawingState::selected() const {
    return selectedIn(*this);
}

wvg::ElementId DrawingState::add(wvg::WvgElement element) {
    element.id = wvg::unusedId(drawing);
    return elements().emplace_back(std::move(element)).id;
}

void DrawingState::insertBefore(wvg::ElementId id, wvg::WvgElement element) {
    DrawingElements& all = drawing.pages[page].elements;
    all.insert(
        std::ranges::find_if(all, [id](const wvg::WvgElement& each) { return containsAnyOf(each, {id}); }),
        std::move(element));
}

void DrawingState::normalize() {
    wvg::ElementId next = wvg::unusedId(drawing);
    wvg::forEachElement(drawing, [&](wvg::WvgElement& element) {
        if (element.id == 0)
            element.id = next++;
    });
    while (!openGroups.empty() && !openGroup())
        openGroups.pop_back();
    ElementIdSet present;
    for (const wvg::WvgElement* element : selected())
        if (isSelectable(*element))
            present.insert(element->id);
    selection = std::move(present);
}

bool containsAnyOf(const wvg::WvgElement& element, const ElementIdSet& ids) {
    bool found = false;
    const std::span one(&element, 1);
    wvg::forEachIn(one, [&](const wvg::WvgElement& each) { found |= ids.contains(each.id); });
    return found;
}

bool isSelectable(const wvg::WvgElement& element) {
    const auto* group = std::get_if<wvg::Group>(&element.content);
    return group ? group->shown : !std::holds_alternative<wvg::ExtendedElement>(element.content);
}

}  // namespace ems::ui::drawing_editor
