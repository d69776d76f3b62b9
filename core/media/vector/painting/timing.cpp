#include "core/media/vector/painting/timing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ems::drawing {

namespace {

using namespace std::chrono_literals;

constexpr Time kShortestPage = 2s;
/// Periods that meet only later than this are not waited for.
constexpr Time kLongestCommonPeriod = 30s;

struct Rhythm {
    Time firstRun{0};  ///< Until each animation has run once.
    Time period{0};    ///< Of those that repeat.

    /// In whole periods, so that a loop of it does not jump.
    Time cycle() const {
        return period > 0ms ? period * (1 + (std::max(firstRun, period) - 1ms) / period) : firstRun;
    }

    void add(Rhythm other) {
        firstRun = std::max(firstRun, other.firstRun);
        const Time common{std::lcm(period.count(), other.period.count())};
        period = common > 0ms && common <= kLongestCommonPeriod ? common : std::max(period, other.period);
    }
};

Rhythm rhythmOf(const wvg::Animation& animation) {
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(&animation))
        return {0ms, cycleOf(*simple)};
    const auto& standard = std::get<wvg::StandardAnimation>(animation);
    const bool bounces = standard.ending == wvg::Ending::Bounce;
    const Time run = standard.duration * (bounces ? 2 : 1);
    return {standard.start + run, bounces || standard.ending == wvg::Ending::Repeat ? run : 0ms};
}

/// One for each page, in a single pass. An animation counts on the page that starts it, and while it repeats
/// on those that keep it. A reuse may bring back the members of an earlier group, so it keeps all.
std::vector<Rhythm> rhythmsOf(const wvg::Drawing& drawing) {
    std::vector<Rhythm> rhythms(drawing.pages.size());
    Rhythm anyEarlier;
    for (std::size_t page = 0; page < rhythms.size(); ++page) {
        if (page > 0 && drawing.pages[page].keepsPrevious)
            rhythms[page].add({0ms, rhythms[page - 1].period});
        wvg::forEachIn(drawing.pages[page].elements, [&](const wvg::Element& element) {
            if (std::holds_alternative<wvg::Reuse>(element.content))
                rhythms[page].add(anyEarlier);
            for (const wvg::Animation& animation : element.animations) {
                const auto* standard = std::get_if<wvg::StandardAnimation>(&animation);
                if (const std::size_t own = page + (standard ? standard->pagesLater : 0);
                    own < rhythms.size())
                    rhythms[own].add(rhythmOf(animation));
            }
        });
        anyEarlier.add({0ms, rhythms[page].period});
    }
    return rhythms;
}

double thereAndBack(double share) {
    return 1 - std::abs(1 - 2 * share);
}

double shareOfPeriod(Time time, Time period) {
    return static_cast<double>((time % period).count()) / static_cast<double>(period.count());
}

Phase simplePhase(const wvg::SimpleAnimation& animation, Time time) {
    const Time cycle = cycleOf(animation);
    const double share = shareOfPeriod(time, cycle);
    return {animation.bounce ? thereAndBack(share) : share,
            (animation.visibility & (0x80 >> (time % cycle / 250ms))) != 0};
}

Phase standardPhase(const wvg::StandardAnimation& animation, Time time, bool startedEarlier) {
    const Time running = startedEarlier ? time : time - animation.start;
    if (running < 0ms)
        return {};
    if (animation.duration <= 0ms)
        return {1, animation.ending != wvg::Ending::Vanish};
    if (animation.ending == wvg::Ending::Bounce)
        return {thereAndBack(shareOfPeriod(running, 2 * animation.duration))};
    if (animation.ending == wvg::Ending::Repeat || (!startedEarlier && running < animation.duration))
        return {shareOfPeriod(running, animation.duration)};
    return {1, animation.ending == wvg::Ending::Stay};
}

wvg::Point between(wvg::Point from, wvg::Point to, double progress) {
    return {std::lerp(from.x, to.x, progress), std::lerp(from.y, to.y, progress)};
}

}  // namespace

bool moves(const wvg::Drawing& drawing) {
    return drawing.pages.size() > 1 || wvg::isAnimated(drawing);
}

Time cycleOf(const wvg::Drawing& drawing, std::size_t page) {
    if (page >= drawing.pages.size())
        return 0ms;
    return rhythmsOf(drawing)[page].cycle();
}

std::vector<Time> staysOf(const wvg::Drawing& drawing) {
    std::vector<Time> stays;
    for (const Rhythm page : rhythmsOf(drawing))
        stays.push_back(std::max(page.cycle(), kShortestPage));
    return stays;
}

Time cycleOf(const wvg::Drawing& drawing) {
    if (drawing.pages.size() < 2)
        return cycleOf(drawing, 0);
    const std::vector<Time> stays = staysOf(drawing);
    return std::reduce(stays.begin(), stays.end());
}

Moment momentAt(const wvg::Drawing& drawing, Time time) {
    if (drawing.pages.size() < 2)
        return {time};
    const std::vector<Time> stays = staysOf(drawing);
    Moment moment{time % std::reduce(stays.begin(), stays.end())};
    while (moment.time >= stays[moment.page])
        moment.time -= stays[moment.page++];
    return moment;
}

bool repeats(const wvg::Drawing& drawing) {
    const std::vector<Rhythm> rhythms = rhythmsOf(drawing);
    return rhythms.size() > 1 || (!rhythms.empty() && rhythms.front().period > 0ms);
}

Time cycleOf(const wvg::SimpleAnimation& animation) {
    return animation.longCycle ? 2s : 1s;
}

std::optional<Phase> phaseOf(const wvg::Animation& animation, std::size_t home, Moment moment) {
    const Time time = std::max(moment.time, 0ms);
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(&animation))
        return simplePhase(*simple, time);
    const auto& standard = std::get<wvg::StandardAnimation>(animation);
    const std::size_t own = home + standard.pagesLater;
    if (moment.page < own)
        return std::nullopt;
    return standardPhase(standard, time, moment.page > own);
}

const wvg::Motion& motionOf(const wvg::Animation& animation) {
    return std::visit([](const auto& kind) -> const wvg::Motion& { return kind.motion; }, animation);
}

wvg::Transform transformAt(const wvg::Motion& motion, double progress, wvg::Point reference) {
    const auto& [begin, end, fullTurn, clockwise] = motion;
    const wvg::Point fallback =
        fullTurn ? begin.centre.value_or(end.centre.value_or(reference)) : wvg::Point{};
    return {between(begin.translation, end.translation, progress),
            fullTurn ? progress * (clockwise ? 360 : -360) : std::lerp(begin.angle, end.angle, progress),
            std::lerp(begin.scaleX, end.scaleX, progress), std::lerp(begin.scaleY, end.scaleY, progress),
            between(begin.centre.value_or(fallback), end.centre.value_or(fallback), progress)};
}

std::size_t firstPageOn(const wvg::Drawing& drawing, std::size_t page) {
    while (page > 0 && page < drawing.pages.size() && drawing.pages[page].keepsPrevious)
        --page;
    return page;
}

wvg::Colour backgroundOf(const wvg::Drawing& drawing, std::size_t page) {
    wvg::Colour colour = drawing.background;
    for (std::size_t index = 1; index <= page && index < drawing.pages.size(); ++index)
        colour = drawing.pages[index].background.value_or(colour);
    return colour;
}

}  // namespace ems::drawing
