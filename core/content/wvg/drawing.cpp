#include "core/content/wvg/drawing.h"

#include "core/base/bytes/overloaded.h"

#include <algorithm>

namespace ems::wvg {

Point referencePoint(const Geometry& geometry) {
    return std::visit(
        Overloaded{[](const Path& path) { return path.nodes.empty() ? Point{} : path.nodes.front().at; },
                   [](const TextShape& text) { return text.corner; },
                   [](const auto& shape) { return shape.center; }},
        geometry);
}

std::map<ElementId, const WvgElement*> elementsById(const WvgDrawing& drawing) {
    std::map<ElementId, const WvgElement*> named;
    forEachElement(drawing, [&](const WvgElement& element) {
        if (element.id != 0)
            named.emplace(element.id, &element);
    });
    return named;
}

ElementId unusedId(const WvgDrawing& drawing) {
    ElementId highest = 0;
    forEachElement(drawing, [&](const WvgElement& element) { highest = std::max(highest, element.id); });
    return highest + 1;
}

bool isAnimated(const WvgDrawing& drawing) {
    bool animated = false;
    forEachElement(drawing, [&](const WvgElement& element) { animated |= !element.animations.empty(); });
    return animated;
}

ShapeStyle overridden(ShapeStyle style, const StyleOverride& by) {
    return {by.type.value_or(style.type), by.width.value_or(style.width), by.line.value_or(style.line),
            by.filled.value_or(style.filled), by.fill.value_or(style.fill)};
}

}  // namespace ems::wvg
