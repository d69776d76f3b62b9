#pragma once

#include "core/content/wvg/drawing.h"

namespace ems::drawing {

using Time = std::chrono::milliseconds;

struct Moment {
    Time time{0};  ///< Since the page was shown.
    std::size_t page = 0;
};

/// Whether it is animated or has several pages.
bool moves(const wvg::Drawing& drawing);

/// How long a page takes to show all that it does once; zero if it is still.
Time cycleOf(const wvg::Drawing& drawing, std::size_t page);

/// How long each page stays when they turn by themselves: for its cycle, and 2 s at least.
std::vector<Time> staysOf(const wvg::Drawing& drawing);

/// That of the only page, or else all the stays together.
Time cycleOf(const wvg::Drawing& drawing);

/// What shows after `time` when the pages turn by themselves, and start again after the last.
Moment momentAt(const wvg::Drawing& drawing, Time time);

/// Whether playing goes on for ever, rather than coming to rest after one cycle.
bool repeats(const wvg::Drawing& drawing);

/// Where an animation stands.
struct Phase {
    double progress = 0;  ///< From 0 at its begin state to 1 at its end state.
    bool visible = true;
};

Time cycleOf(const wvg::SimpleAnimation& animation);

/// `home` is the page of its element. Nothing while it is idle. One that was started on an earlier page and
/// does not repeat is over.
std::optional<Phase> phaseOf(const wvg::Animation& animation, std::size_t home, Moment moment);

const wvg::Motion& motionOf(const wvg::Animation& animation);

/// `reference` is the element's reference point, about which a full turn goes unless it has a centre.
wvg::Transform transformAt(const wvg::Motion& motion, double progress, wvg::Point reference);

/// The first page whose elements show on `page`.
std::size_t firstPageOn(const wvg::Drawing& drawing, std::size_t page);

wvg::Colour backgroundOf(const wvg::Drawing& drawing, std::size_t page);

}  // namespace ems::drawing
