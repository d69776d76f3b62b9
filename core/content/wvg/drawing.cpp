#include "core/content/wvg/drawing.h"

#include "core/base/bytes/overloaded.h"

#include <algorithm>

namespace ems::wvg {

Point referencePoint(const Geometry& geometry) {
    return std::visit(
        Overloaded{[](const Path& path) { return path.nodes.empty() ? Point{} : path.nodes.front().at; },
                   [](const Text& text) { return text.corner; },
                   [](const auto& shape) { return shape.centre; }},
        geometry);
}

std::map<ElementId, const Element*> elementsById(const Drawing& drawing) {
    std::map<ElementId, const Element*> named;
    forEachElement(drawing, [&](const Element& element) {
        if (element.id != 0)
            named.emplace(element.id, &element);
    });
    return named;
}

ElementId unusedId(const Drawing& drawing) {
    ElementId highest = 0;
    forEachElement(drawing, [&](const Element& element) { highest = std::max(highest, element.id); });
    return highest + 1;
}

bool isAnimated(const Drawing& drawing) {
    bool animated = false;
    forEachElement(drawing, [&](const Element& element) { animated |= !element.animations.empty(); });
    return animated;
}

Style overridden(Style style, const Override& by) {
    return {by.type.value_or(style.type), by.width.value_or(style.width), by.line.value_or(style.line),
            by.filled.value_or(style.filled), by.fill.value_or(style.fill)};
}

}  // namespace ems::wvg
