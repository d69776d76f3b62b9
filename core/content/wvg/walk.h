#pragma once

#include "core/content/wvg/drawing.h"
#include "core/content/wvg/scope.h"

/// Visitors for the points, lengths, angles and transforms of a drawing. All accept const and non-const
/// arguments.
namespace ems::wvg {

template <typename AnyGeometry, typename Visit>
void forEachPoint(AnyGeometry& geometry, const Visit& visit) {
    std::visit(
        [&](auto& shape) {
            if constexpr (requires { shape.nodes; }) {
                for (auto& node : shape.nodes)
                    visit(node.at);
            } else if constexpr (requires { shape.corner; }) {
                visit(shape.corner);
            } else {
                visit(shape.center);
            }
        },
        geometry);
}

/// Passes each length with the direction in whose steps it is coded. A width comes before its height.
template <typename AnyGeometry, typename Visit>
void forEachLength(AnyGeometry& geometry, const Visit& visit) {
    std::visit(
        [&](auto& shape) {
            if constexpr (requires { shape.width; }) {
                visit(shape.width, kX);
                visit(shape.height, kY);
            } else if constexpr (requires { shape.diameter; }) {
                visit(shape.diameter, kX);
            } else if constexpr (requires { shape.corner; }) {
                visit(shape.size, kY);
            }
        },
        geometry);
}

template <typename AnyGeometry, typename Visit>
void forEachAngle(AnyGeometry& geometry, const Visit& visit) {
    std::visit(
        [&](auto& shape) {
            if constexpr (requires { shape.angle; })
                visit(shape.angle);
        },
        geometry);
}

/// The transform of a group or a reuse, or null for other elements.
template <typename AnyElement>
auto* ownTransform(AnyElement& element) {
    auto* group = std::get_if<Group>(&element.content);
    auto* reuse = std::get_if<Reuse>(&element.content);
    return group ? &group->transform : reuse ? &reuse->transform : nullptr;
}

template <typename AnyElement, typename Visit>
void forEachAnimation(AnyElement& element, const Visit& visit) {
    for (auto& animation : element.animations)
        std::visit(visit, animation);
}

/// The element's own, and those of its animations.
template <typename AnyElement, typename Visit>
void forEachTransform(AnyElement& element, const Visit& visit) {
    if (auto* transform = ownTransform(element))
        visit(*transform);
    forEachAnimation(element, [&](auto& animation) {
        visit(animation.motion.begin);
        visit(animation.motion.end);
    });
}

template <typename AnyDrawing, typename Visit>
void forEachShape(AnyDrawing& drawing, const Visit& visit) {
    forEachElement(drawing, [&](auto& element) {
        if (auto* shape = std::get_if<Shape>(&element.content))
            visit(*shape);
    });
}

}  // namespace ems::wvg
