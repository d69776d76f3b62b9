#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/items.h"

#include <cmath>

namespace ems::wvg {

namespace {

/// The geometry at the origin, with the errors of floating point rounded away.
Geometry patternOf(Geometry geometry, double grain) {
    const Point origin = referencePoint(geometry);
    forEachPoint(geometry, [&](Point& at) {
        at = {std::round((at.x - origin.x) / grain), std::round((at.y - origin.y) / grain)};
    });
    forEachLength(geometry, [&](double& length, std::size_t) { length = std::round(length / grain); });
    return geometry;
}

/// What makes `from` look as `to` does.
Override overrideBetween(const Style& from, const Style& to) {
    Override style;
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

std::optional<Item> reuseFor(const Item& copy, const Shape& original, std::size_t target,
                             const Scope& scope) {
    const Point from = referencePoint(original.geometry);
    const Point to = referencePoint(copy.shape()->geometry);
    const Point shift{to.x - from.x, to.y - from.y};
    for (const std::size_t direction : {kX, kY}) {
        const auto steps = multipleOf(along(shift, direction), scope.rulers[direction].step());
        if (!steps || std::abs(*steps) > mostTranslation(scope))
            return std::nullopt;
    }
    const Reuse reuse{.transform = {shift}, .style = overrideBetween(original.style, copy.shape()->style)};
    return Item{reuse, copy.envelope, target};
}

}  // namespace

std::vector<std::pair<std::size_t, Item>> findRepeats(const Items& items, const Scope& global) {
    struct Seen {
        std::size_t first;
        std::map<Style, std::size_t> byStyle;
    };
    const double grain = std::min(global.rulers[kX].step(), global.rulers[kY].step()) / (1 << 24);
    std::map<Geometry, Seen> patterns;
    std::vector<std::pair<std::size_t, Item>> repeats;
    for (std::size_t index = 0; index < items.size(); ++index) {
        const Item& item = items[index];
        if (!item.repeatable)
            continue;
        Seen& seen = patterns.try_emplace(patternOf(item.shape()->geometry, grain), index).first->second;
        const std::size_t alike = seen.byStyle.try_emplace(item.shape()->style, index).first->second;
        const std::size_t target = alike < index ? alike : seen.first;
        if (target == index || !item.replaceable)
            continue;
        if (auto reuse = reuseFor(item, *items[target].shape(), target, scopeOf(item, global)))
            repeats.emplace_back(index, *reuse);
    }
    return repeats;
}

}  // namespace ems::wvg
