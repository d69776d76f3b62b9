#include "widgets/editors/drawing/sheet.h"

namespace ems::ui::sketch {

namespace {

template <typename AnySheet>
auto selectedIn(AnySheet& sheet) {
    std::vector<decltype(sheet.elements().data())> found;
    for (auto& element : sheet.elements())
        if (sheet.isSelected(element))
            found.push_back(&element);
    return found;
}

}  // namespace

std::vector<wvg::Element*> Sheet::selected() {
    return selectedIn(*this);
}

std::vector<const wvg::Element*> Sheet::selected() const {
    return selectedIn(*this);
}

wvg::ElementId Sheet::add(wvg::Element element) {
    element.id = wvg::unusedId(drawing);
    return elements().emplace_back(std::move(element)).id;
}

void Sheet::tidy() {
    wvg::ElementId next = wvg::unusedId(drawing);
    for (wvg::Page& each : drawing.pages)
        for (wvg::Element& element : each.elements)
            if (element.id == 0)
                element.id = next++;
    Ids present;
    for (const wvg::Element* element : selected())
        if (isSelectable(*element))
            present.insert(element->id);
    selection = std::move(present);
}

bool isSelectable(const wvg::Element& element) {
    const auto* group = std::get_if<wvg::Group>(&element.content);
    return group ? group->shown : !std::holds_alternative<wvg::Extended>(element.content);
}

}  // namespace ems::ui::sketch
