#include "core/media/vector/painting/timing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ems::drawing {

namespace {

using namespace std::chrono_literals;

constexpr DrawingTime kMinPageDuration = 2s;
/// If the common multiple of two periods is longer than this, the longer period is used instead.
constexpr DrawingTime kMaxCommonPeriod = 30s;

struct PageTiming {
    DrawingTime firstRun{0};  ///< Until each animation has run once.
    DrawingTime period{0};    ///< The period of the repeating animations.

    /// In whole periods, so that a loop of it does not jump.
    DrawingTime cycle() const {
        return period > 0ms ? period * (1 + (std::max(firstRun, period) - 1ms) / period) : firstRun;
    }

    void add(PageTiming other) {
        firstRun = std::max(firstRun, other.firstRun);
        const DrawingTime common{std::lcm(period.count(), other.period.count())};
        period = common > 0ms && common <= kMaxCommonPeriod ? common : std::max(period, other.period);
    }
};

PageTiming timingOfAnimation(const wvg::ElementAnimation& animation) {
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(&animation))
        return {0ms, cycleOf(*simple)};
    const auto& standard = std::get<wvg::StandardAnimation>(animation);
    const bool bounces = standard.endMode == wvg::AnimationEndMode::Bounce;
    const DrawingTime run = standard.duration * (bounces ? 2 : 1);
    return {standard.start + run, bounces || standard.endMode == wvg::AnimationEndMode::Repeat ? run : 0ms};
}

/// Computes each page's timing in one pass. An animation counts on the page that starts it and, if it
/// repeats, on later pages that keep its element. A reuse may show members of an earlier group, so it counts
/// all earlier periods.
std::vector<PageTiming> pageTimingsOf(const wvg::WvgDrawing& drawing) {
    std::vector<PageTiming> timings(drawing.pages.size());
    PageTiming anyEarlier;
    for (std::size_t page = 0; page < timings.size(); ++page) {
        if (page > 0 && drawing.pages[page].keepsPrevious)
            timings[page].add({0ms, timings[page - 1].period});
        wvg::forEachIn(drawing.pages[page].elements, [&](const wvg::WvgElement& element) {
            if (std::holds_alternative<wvg::Reuse>(element.content))
                timings[page].add(anyEarlier);
            for (const wvg::ElementAnimation& animation : element.animations) {
                const auto* standard = std::get_if<wvg::StandardAnimation>(&animation);
                if (const std::size_t own = page + (standard ? standard->pagesLater : 0);
                    own < timings.size())
                    timings[own].add(timingOfAnimation(animation));
            }
        });
        anyEarlier.add({0ms, timings[page].period});
    }
    return timings;
}

double triangleWave(double fraction) {
    return 1 - std::abs(1 - 2 * fraction);
}

double fractionOfPeriod(DrawingTime time, DrawingTime period) {
    return static_cast<double>((time % period).count()) / static_cast<double>(period.count());
}

AnimationPhase simplePhase(const wvg::SimpleAnimation& animation, DrawingTime time) {
    const DrawingTime cycle = cycleOf(animation);
    const double fraction = fractionOfPeriod(time, cycle);
    return {animation.bounce ? triangleWave(fraction) : fraction,
            (animation.visibility & (0x80 >> (time % cycle / 250ms))) != 0};
}

AnimationPhase standardPhase(const wvg::StandardAnimation& animation, DrawingTime time, bool startedEarlier) {
    const DrawingTime running = startedEarlier ? time : time - animation.start;
    if (running < 0ms)
        return {};
    if (animation.duration <= 0ms)
        return {1, animation.endMode != wvg::AnimationEndMode::Disappear};
    if (animation.endMode == wvg::AnimationEndMode::Bounce)
        return {triangleWave(fractionOfPeriod(running, 2 * animation.duration))};
    if (animation.endMode == wvg::AnimationEndMode::Repeat ||
        (!startedEarlier && running < animation.duration))
        return {fractionOfPeriod(running, animation.duration)};
    return {1, animation.endMode == wvg::AnimationEndMode::Stay};
}

wvg::Point interpolate(wvg::Point from, wvg::Point to, double progress) {
    return {std::lerp(from.x, to.x, progress), std::lerp(from.y, to.y, progress)};
}

}  // namespace

bool changesOverTime(const wvg::WvgDrawing& drawing) {
    return drawing.pages.size() > 1 || wvg::isAnimated(drawing);
}

DrawingTime cycleOf(const wvg::WvgDrawing& drawing, std::size_t page) {
    if (page >= drawing.pages.size())
        return 0ms;
    return pageTimingsOf(drawing)[page].cycle();
}

std::vector<DrawingTime> pageDurationsOf(const wvg::WvgDrawing& drawing) {
    std::vector<DrawingTime> durations;
    for (const PageTiming page : pageTimingsOf(drawing))
        durations.push_back(std::max(page.cycle(), kMinPageDuration));
    return durations;
}

DrawingTime cycleOf(const wvg::WvgDrawing& drawing) {
    if (drawing.pages.size() < 2)
        return cycleOf(drawing, 0);
    const std::vector<DrawingTime> durations = pageDurationsOf(drawing);
    return std::reduce(durations.begin(), durations.end());
}

PlaybackPosition playbackPositionAt(const wvg::WvgDrawing& drawing, DrawingTime time) {
    if (drawing.pages.size() < 2)
        return {time};
    const std::vector<DrawingTime> durations = pageDurationsOf(drawing);
    PlaybackPosition position{time % std::reduce(durations.begin(), durations.end())};
    while (position.time >= durations[position.page])
        position.time -= durations[position.page++];
    return position;
}

bool repeats(const wvg::WvgDrawing& drawing) {
    const std::vector<PageTiming> timings = pageTimingsOf(drawing);
    return timings.size() > 1 || (!timings.empty() && timings.front().period > 0ms);
}

DrawingTime cycleOf(const wvg::SimpleAnimation& animation) {
    return animation.longCycle ? 2s : 1s;
}

std::optional<AnimationPhase> phaseOf(const wvg::ElementAnimation& animation, std::size_t elementPage,
                                      PlaybackPosition position) {
    const DrawingTime time = std::max(position.time, 0ms);
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(&animation))
        return simplePhase(*simple, time);
    const auto& standard = std::get<wvg::StandardAnimation>(animation);
    const std::size_t own = elementPage + standard.pagesLater;
    if (position.page < own)
        return std::nullopt;
    return standardPhase(standard, time, position.page > own);
}

const wvg::Motion& motionOf(const wvg::ElementAnimation& animation) {
    return std::visit([](const auto& kind) -> const wvg::Motion& { return kind.motion; }, animation);
}

wvg::Transform transformAt(const wvg::Motion& motion, double progress, wvg::Point reference) {
    const auto& [begin, end, fullTurn, clockwise] = motion;
    const wvg::Point fallback =
        fullTurn ? begin.center.value_or(end.center.value_or(reference)) : wvg::Point{};
    return {interpolate(begin.translation, end.translation, progress),
            fullTurn ? progress * (clockwise ? 360 : -360) : std::lerp(begin.angle, end.angle, progress),
            std::lerp(begin.scaleX, end.scaleX, progress), std::lerp(begin.scaleY, end.scaleY, progress),
            interpolate(begin.center.value_or(fallback), end.center.value_or(fallback), progress)};
}

std::size_t firstPageOn(const wvg::WvgDrawing& drawing, std::size_t page) {
    while (page > 0 && page < drawing.pages.size() && drawing.pages[page].keepsPrevious)
        --page;
    return page;
}

wvg::Color backgroundOf(const wvg::WvgDrawing& drawing, std::size_t page) {
    wvg::Color color = drawing.background;
    for (std::size_t index = 1; index <= page && index < drawing.pages.size(); ++index)
        color = drawing.pages[index].background.value_or(color);
    return color;
}

}  // namespace ems::drawing
