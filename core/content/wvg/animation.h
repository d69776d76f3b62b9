#pragma once

#include "core/content/wvg/grid.h"

#include <chrono>
#include <optional>

namespace ems::wvg {

/// Takes p to translation + centre + rotate(scale(p - centre)) (G.4).
struct Transform {
    Point translation;
    double angle = 0;
    double scaleX = 1;  ///< Negative mirrors.
    double scaleY = 1;
    std::optional<Point> center;  ///< Without one, (0, 0); but see Motion::fullTurn.
    bool operator==(const Transform&) const = default;
};

/// Each number of the transform, the angle too, runs evenly from its value in `begin` to that in `end`. The
/// result is applied on top of the element's own transform, and under those of the groups around it.
struct Motion {
    Transform begin;
    Transform end;
    /// One turn from begin to end, in place of the two angles. If neither transform has a centre, it is about
    /// the element's reference point: a group's is that of its first shape, a reuse's that of its first copy.
    bool fullTurn = false;
    bool clockwise = true;  ///< The direction of the full turn.
    bool operator==(const Motion&) const = default;

    /// Without a full turn, the angles decide the direction, whatever the stream's bit says.
    bool turnsByAngles() const { return !fullTurn && begin.angle != end.angle; }
    bool turnsClockwise() const { return turnsByAngles() ? end.angle > begin.angle : clockwise; }
};

/// Repeats for ever (G.2.8.1).
struct SimpleAnimation {
    Motion motion;
    bool longCycle = false;  ///< 2 s in 8 steps, not 1 s in 4.
    /// A bit for each step, set where the element shows. The first step is bit 7; a short cycle ignores the
    /// low four.
    std::uint8_t visibility = 0xFF;
    bool bounce = false;                    ///< There and back within one cycle.
    std::optional<LocalEnvelope> envelope;  ///< As WvgElement::envelope.
    bool operator==(const SimpleAnimation&) const = default;
};

/// Colours that replace all those the element paints. They are interpolated channel by channel.
struct ColorChange {
    Color beginLine;
    Color beginFill;
    Color endLine;
    Color endFill;
    bool operator==(const ColorChange&) const = default;
};

enum class AnimationEndMode : std::uint8_t {
    Disappear,
    Stay,    ///< In the end state.
    Repeat,  ///< From begin to end, again and again.
    Bounce,  ///< Back in one duration, there in the next, and so on.
};

/// A timed animation, whose clock starts when its page is shown. Until `start` it holds the begin state
/// (G.2.8.2).
struct StandardAnimation {
    Motion motion;
    std::optional<ColorChange> colors;
    std::chrono::milliseconds start{0};        ///< 0 to 40950, in tens.
    std::chrono::milliseconds duration{1000};  ///< Likewise; 0 jumps to the end state.
    AnimationEndMode endMode = AnimationEndMode::Stay;
    std::size_t pagesLater = 0;             ///< Pages after the element's own; idle until then.
    std::optional<LocalEnvelope> envelope;  ///< As WvgElement::envelope.
    bool operator==(const StandardAnimation&) const = default;
};

/// All animations of a drawing must be of one kind.
using ElementAnimation = std::variant<SimpleAnimation, StandardAnimation>;

}  // namespace ems::wvg
