#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/stream_elements.h"

#include <cmath>

namespace ems::wvg {

namespace {

/// The geometry at the origin, with the errors of floating point rounded away.
Geometry normalizedGeometry(Geometry geometry, double quantum) {
    const Point origin = referencePoint(geometry);
    forEachPoint(geometry, [&](Point& at) {
        at = {std::round((at.x - origin.x) / quantum), std::round((at.y - origin.y) / quantum)};
    });
    forEachLength(geometry, [&](double& length, std::size_t) { length = std::round(length / quantum); });
    return geometry;
}

/// The override that makes style `from` look like style `to`.
StyleOverride overrideBetween(const ShapeStyle& from, const ShapeStyle& to) {
    StyleOverride style;
    if (from.type != to.type)
        style.type = to.type;
    if (from.width != to.width)
        style.width = to.width;
    if (to.width != LineWidth::None && (from.width == LineWidth::None || from.line != to.line))
        style.line = to.line;
    if (from.filled != to.filled)
        style.filled = to.filled;
    if (to.filled && (!from.filled || from.fill != to.fill))
        style.fill = to.fill;
    return style;
}

std::optional<StreamElement> reuseFor(const StreamElement& copy, const Shape& original, std::size_t target,
                                      const GridScope& scope) {
    const Point from = referencePoint(original.geometry);
    const Point to = referencePoint(copy.shape()->geometry);
    const Point shift{to.x - from.x, to.y - from.y};
    for (const std::size_t direction : {kX, kY}) {
        const auto steps = multipleOf(componentOf(shift, direction), scope.gridLines[direction].step());
        if (!steps || std::abs(*steps) > maxTranslation(scope))
            return std::nullopt;
    }
    const Reuse reuse{.transform = {shift}, .style = overrideBetween(original.style, copy.shape()->style)};
    const ShapeStyle& style = copy.shape()->style;
    return StreamElement{.content = reuse,
                         .envelope = copy.envelope,
                         .target = target,
                         .isRepeatInOneColor = !style.filled || style.width == LineWidth::None};
}

}  // namespace

std::vector<std::pair<std::size_t, StreamElement>> findRepeats(const StreamElements& items,
                                                               const GridScope& global) {
    struct Seen {
        std::size_t first;
        std::map<ShapeStyle, std::size_t> byStyle;
    };
    const double quantum = std::min(global.gridLines[kX].step(), global.gridLines[kY].step()) / (1 << 24);
    std::map<Geometry, Seen> patterns;
    std::vector<std::pair<std::size_t, StreamElement>> repeats;
    for (std::size_t index = 0; index < items.size(); ++index) {
        const StreamElement& item = items[index];
        if (!item.repeatable)
            continue;
        Seen& seen =
            patterns.try_emplace(normalizedGeometry(item.shape()->geometry, quantum), index).first->second;
        const std::size_t sameStyleIndex = seen.byStyle.try_emplace(item.shape()->style, index).first->second;
        const std::size_t target = sameStyleIndex < index ? sameStyleIndex : seen.first;
        if (target == index || !item.replaceable)
            continue;
        if (auto reuse = reuseFor(item, *items[target].shape(), target, scopeOf(item, global)))
            repeats.emplace_back(index, *reuse);
    }
    return repeats;
}

}  // namespace ems::wvg
