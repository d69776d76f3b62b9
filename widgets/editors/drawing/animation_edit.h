#pragma once

#include "widgets/editors/drawing/drawing_state.h"

#include <QPointF>

/// Edits of animations.
namespace ems::ui::drawing_editor {

/// In the order of wvg::Animation.
enum class AnimationKind : std::uint8_t { Simple, Standard };

AnimationKind animationKindOf(const wvg::ElementAnimation& animation);
/// Nothing for a drawing that is not animated.
std::optional<AnimationKind> animationKindOf(const wvg::WvgDrawing& drawing);

/// Converts as closely as possible: only simple animations blink, and only standard ones have times and
/// colours.
wvg::ElementAnimation asKind(const wvg::ElementAnimation& animation, AnimationKind kind);
void convertAnimations(wvg::WvgDrawing& drawing, AnimationKind kind);

wvg::Motion& motionIn(wvg::ElementAnimation& animation);

/// Applies `change`. If the motion starts to rotate or scale, `center` becomes its centre; if it stops doing
/// so, the centre is removed to save bits.
void changeMotion(wvg::Motion& motion, QPointF center, const std::function<void(wvg::Motion&)>& change);

enum class AnimationEffect : std::uint8_t { Spin, Pulse, Slide, Blink };

/// The animation for an element centred at `center`, in a picture of the given width.
wvg::ElementAnimation animationFor(AnimationEffect effect, AnimationKind kind, QPointF center, double width);

}  // namespace ems::ui::drawing_editor
