#include "widgets/editors/drawing/animation_edit.h"

#include "core/media/vector/painting/geometry.h"

namespace ems::ui::drawing_editor {

namespace {

using namespace std::chrono_literals;

bool hasPivot(const wvg::Motion& motion) {
    const auto turns = [](const wvg::Transform& state) {
        return state.angle != 0 || state.scaleX != 1 || state.scaleY != 1;
    };
    return motion.fullTurn || turns(motion.begin) || turns(motion.end);
}

}  // namespace

AnimationKind animationKindOf(const wvg::ElementAnimation& animation) {
    return static_cast<AnimationKind>(animation.index());
}

std::optional<AnimationKind> animationKindOf(const wvg::WvgDrawing& drawing) {
    std::optional<AnimationKind> kind;
    wvg::forEachElement(drawing, [&](const wvg::WvgElement& element) {
        if (!element.animations.empty())
            kind = animationKindOf(element.animations.front());
    });
    return kind;
}

wvg::ElementAnimation asKind(const wvg::ElementAnimation& animation, AnimationKind kind) {
    if (animationKindOf(animation) == kind)
        return animation;
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(&animation)) {
        const std::chrono::milliseconds cycle = simple->longCycle ? 2s : 1s;
        return wvg::StandardAnimation{.motion = simple->motion,
                                      .duration = simple->bounce ? cycle / 2 : cycle,
                                      .endMode = simple->bounce ? wvg::AnimationEndMode::Bounce
                                                                : wvg::AnimationEndMode::Repeat};
    }
    const auto& standard = std::get<wvg::StandardAnimation>(animation);
    const bool bounce = standard.endMode == wvg::AnimationEndMode::Bounce;
    return wvg::SimpleAnimation{.motion = standard.motion,
                                .longCycle = standard.duration * (bounce ? 2 : 1) > 1500ms,
                                .bounce = bounce};
}

void convertAnimations(wvg::WvgDrawing& drawing, AnimationKind kind) {
    wvg::forEachElement(drawing, [&](wvg::WvgElement& element) {
        for (wvg::ElementAnimation& animation : element.animations)
            animation = asKind(animation, kind);
    });
}

wvg::Motion& motionIn(wvg::ElementAnimation& animation) {
    return std::visit([](auto& kind) -> wvg::Motion& { return kind.motion; }, animation);
}

void changeMotion(wvg::Motion& motion, QPointF center, const std::function<void(wvg::Motion&)>& change) {
    const bool had = hasPivot(motion);
    change(motion);
    if (hasPivot(motion) != had)
        motion.begin.center = motion.end.center = had ? std::nullopt : std::optional(drawing::toWvg(center));
}

wvg::ElementAnimation animationFor(AnimationEffect effect, AnimationKind kind, QPointF center, double width) {
    wvg::SimpleAnimation simple{
        .longCycle = effect == AnimationEffect::Spin || effect == AnimationEffect::Slide,
        .bounce = effect == AnimationEffect::Pulse || effect == AnimationEffect::Slide};
    changeMotion(simple.motion, center, [&](wvg::Motion& motion) {
        switch (effect) {
        case AnimationEffect::Spin: motion.fullTurn = true; break;
        case AnimationEffect::Pulse: motion.end.scaleX = motion.end.scaleY = 1.25; break;
        case AnimationEffect::Slide:
            motion.end.translation.x = width / (center.x() > width / 2 ? -4 : 4);
            break;
        case AnimationEffect::Blink: simple.visibility = 0xCC; break;
        }
    });
    return asKind(simple, kind);
}

}  // namespace ems::ui::drawing_editor
