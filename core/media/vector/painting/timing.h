#pragma once

#include "core/content/wvg/drawing.h"

namespace ems::drawing {

using DrawingTime = std::chrono::milliseconds;

struct PlaybackPosition {
    DrawingTime time{0};  ///< Since the page was shown.
    std::size_t page = 0;
};

/// Whether it is animated or has several pages.
bool changesOverTime(const wvg::WvgDrawing& drawing);

/// The duration of one full cycle of a page's animations; zero if it has none.
DrawingTime cycleOf(const wvg::WvgDrawing& drawing, std::size_t page);

/// How long each page is shown when pages advance automatically: its cycle, but at least 2 s.
std::vector<DrawingTime> pageDurationsOf(const wvg::WvgDrawing& drawing);

/// The cycle of the only page, or else the sum of all page durations.
DrawingTime cycleOf(const wvg::WvgDrawing& drawing);

/// The position after `time` when pages advance automatically and start again after the last.
PlaybackPosition playbackPositionAt(const wvg::WvgDrawing& drawing, DrawingTime time);

/// Whether playing goes on for ever, rather than coming to rest after one cycle.
bool repeats(const wvg::WvgDrawing& drawing);

/// The state of an animation at one time.
struct AnimationPhase {
    double progress = 0;  ///< From 0 at its begin state to 1 at its end state.
    bool visible = true;
};

DrawingTime cycleOf(const wvg::SimpleAnimation& animation);

/// `elementPage` is the page of the animated element. Returns nothing before the page that starts the
/// animation. An animation that started on an earlier page and does not repeat has finished.
std::optional<AnimationPhase> phaseOf(const wvg::ElementAnimation& animation, std::size_t elementPage,
                                      PlaybackPosition position);

const wvg::Motion& motionOf(const wvg::ElementAnimation& animation);

/// `reference` is the element's reference point, about which a full turn goes unless it has a centre.
wvg::Transform transformAt(const wvg::Motion& motion, double progress, wvg::Point reference);

/// The first page whose elements show on `page`.
std::size_t firstPageOn(const wvg::WvgDrawing& drawing, std::size_t page);

wvg::Color backgroundOf(const wvg::WvgDrawing& drawing, std::size_t page);

}  // namespace ems::drawing
