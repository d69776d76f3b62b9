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
    std::optional<Point> centre;  ///< Without one, (0, 0); but see Motion::fullTurn.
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
};

/// Repeats for ever (G.2.8.1).
struct SimpleAnimation {
    Motion motion;
    bool longCycle = false;  ///< 2 s in 8 steps, not 1 s in 4.
    /// A bit for each step, set where the element shows. The first step is bit 7; a short cycle ignores the
    /// low four.
    std::uint8_t visibility = 0xFF;
    bool bounce = false;                    ///< There and back within one cycle.
    std::optional<LocalEnvelope> envelope;  ///< As Element::envelope.
    bool operator==(const SimpleAnimation&) const = default;
};

/// They replace the colours of all that the element paints, and blend channel by channel.
struct ColourChange {
    Colour beginLine;
    Colour beginFill;
    Colour endLine;
    Colour endFill;
    bool operator==(const ColourChange&) const = default;
};

enum class Ending : std::uint8_t {
    Vanish,
    Stay,    ///< In the end state.
    Repeat,  ///< From begin to end, again and again.
    Bounce,  ///< Back in one duration, there in the next, and so on.
};

/// Runs by the clock, which starts when its page is shown. Until `start` it holds the begin state (G.2.8.2).
struct StandardAnimation {
    Motion motion;
    std::optional<ColourChange> colours;
    std::chrono::milliseconds start{0};        ///< 0 to 40950, in tens.
    std::chrono::milliseconds duration{1000};  ///< Likewise; 0 jumps to the end state.
    Ending ending = Ending::Stay;
    std::size_t pagesLater = 0;             ///< Its page is so many after the element's; before, it is idle.
    std::optional<LocalEnvelope> envelope;  ///< As Element::envelope.
    bool operator==(const StandardAnimation&) const = default;
};

/// All animations of a drawing must be of one kind.
using Animation = std::variant<SimpleAnimation, StandardAnimation>;

}  // namespace ems::wvg
