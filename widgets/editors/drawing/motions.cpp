#include "widgets/editors/drawing/motions.h"

#include "core/media/vector/painting/geometry.h"

namespace ems::ui::sketch {

namespace {

using namespace std::chrono_literals;

bool hasPivot(const wvg::Motion& motion) {
    const auto turns = [](const wvg::Transform& state) {
        return state.angle != 0 || state.scaleX != 1 || state.scaleY != 1;
    };
    return motion.fullTurn || turns(motion.begin) || turns(motion.end);
}

}  // namespace

AnimationKind animationKindOf(const wvg::Animation& animation) {
    return static_cast<AnimationKind>(animation.index());
}

std::optional<AnimationKind> animationKindOf(const wvg::Drawing& drawing) {
    std::optional<AnimationKind> kind;
    wvg::forEachElement(drawing, [&](const wvg::Element& element) {
        if (!element.animations.empty())
            kind = animationKindOf(element.animations.front());
    });
    return kind;
}

wvg::Animation asKind(const wvg::Animation& animation, AnimationKind kind) {
    if (animationKindOf(animation) == kind)
        return animation;
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(&animation)) {
        const std::chrono::milliseconds cycle = simple->longCycle ? 2s : 1s;
        return wvg::StandardAnimation{.motion = simple->motion,
                                      .duration = simple->bounce ? cycle / 2 : cycle,
                                      .ending = simple->bounce ? wvg::Ending::Bounce : wvg::Ending::Repeat};
    }
    const auto& standard = std::get<wvg::StandardAnimation>(animation);
    const bool bounce = standard.ending == wvg::Ending::Bounce;
    return wvg::SimpleAnimation{.motion = standard.motion,
                                .longCycle = standard.duration * (bounce ? 2 : 1) > 1500ms,
                                .bounce = bounce};
}

void convertAnimations(wvg::Drawing& drawing, AnimationKind kind) {
    wvg::forEachElement(drawing, [&](wvg::Element& element) {
        for (wvg::Animation& animation : element.animations)
            animation = asKind(animation, kind);
    });
}

wvg::Motion& motionIn(wvg::Animation& animation) {
    return std::visit([](auto& kind) -> wvg::Motion& { return kind.motion; }, animation);
}

void changeMotion(wvg::Motion& motion, QPointF centre, const std::function<void(wvg::Motion&)>& change) {
    const bool had = hasPivot(motion);
    change(motion);
    if (hasPivot(motion) != had)
        motion.begin.centre = motion.end.centre = had ? std::nullopt : std::optional(drawing::toWvg(centre));
}

wvg::Animation animationFor(Effect effect, AnimationKind kind, QPointF centre, double width) {
    wvg::SimpleAnimation simple{.longCycle = effect == Effect::Spin || effect == Effect::Slide,
                                .bounce = effect == Effect::Pulse || effect == Effect::Slide};
    changeMotion(simple.motion, centre, [&](wvg::Motion& motion) {
        switch (effect) {
        case Effect::Spin: motion.fullTurn = true; break;
        case Effect::Pulse: motion.end.scaleX = motion.end.scaleY = 1.25; break;
        case Effect::Slide: motion.end.translation.x = width / (centre.x() > width / 2 ? -4 : 4); break;
        case Effect::Blink: simple.visibility = 0xCC; break;
        }
    });
    return asKind(simple, kind);
}

}  // namespace ems::ui::sketch
