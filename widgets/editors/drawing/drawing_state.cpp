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

}  // namespace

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

void DrawingState::normalize() {
    wvg::ElementId next = wvg::unusedId(drawing);
    for (wvg::Page& each : drawing.pages)
        for (wvg::WvgElement& element : each.elements)
            if (element.id == 0)
                element.id = next++;
    ElementIdSet present;
    for (const wvg::WvgElement* element : selected())
        if (isSelectable(*element))
            present.insert(element->id);
    selection = std::move(present);
}

bool isSelectable(const wvg::WvgElement& element) {
    const auto* group = std::get_if<wvg::Group>(&element.content);
    return group ? group->shown : !std::holds_alternative<wvg::ExtendedElement>(element.content);
}

}  // namespace ems::ui::drawing_editor
