#pragma once

#include "widgets/editors/drawing/sheet.h"

#include <QPointF>

/// Edits of animations.
namespace ems::ui::sketch {

/// In the order of wvg::Animation.
enum class AnimationKind : std::uint8_t { Simple, Standard };

AnimationKind animationKindOf(const wvg::Animation& animation);
/// Nothing for a drawing that is not animated.
std::optional<AnimationKind> animationKindOf(const wvg::Drawing& drawing);

/// As near as the other kind comes: only a simple one blinks, and only a standard one has times and colours.
wvg::Animation asKind(const wvg::Animation& animation, AnimationKind kind);
void convertAnimations(wvg::Drawing& drawing, AnimationKind kind);

wvg::Motion& motionIn(wvg::Animation& animation);

/// Applies `change`. A motion that starts to turn or scale does so about `centre`; one that stops saves the
/// bits.
void changeMotion(wvg::Motion& motion, QPointF centre, const std::function<void(wvg::Motion&)>& change);

enum class Effect : std::uint8_t { Spin, Pulse, Slide, Blink };

/// For an element whose middle is `centre`, in a picture so wide.
wvg::Animation animationFor(Effect effect, AnimationKind kind, QPointF centre, double width);

}  // namespace ems::ui::sketch
