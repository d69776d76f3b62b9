#include "core/media/imaging/timing.h"

#include "core/base/bytes/limits.h"

#include <algorithm>
#include <numeric>

namespace ems::imaging {

namespace {

/// Frames are repeated for exact timing only if their number grows by at most this factor.
constexpr std::size_t kMaxGrowth = 4;

constexpr ProblemKind kFirstFrameOnly{"frames-taken", Severity::Note, "",
                                      say("Imaging", "Only the first of the %1 frames was taken.")};
constexpr ProblemKind kFramesTaken{"frames-taken", Severity::Note, "",
                                   say("Imaging", "%1 frames were taken, evenly over time, in place of %2.")};
constexpr ProblemKind kFramesOverLimit{
    "frames-dropped", Severity::Warning, "E.7",
    say("Imaging", "An animation has at most %1 frames; these were taken evenly from the %2.")};
constexpr ProblemKind kFramesRepeated{
    "frames-repeated", Severity::Note, "E.7",
    say("Imaging", "Frames were repeated to keep their timing: %1 frames of %2 ms in place of %3.")};
constexpr ProblemKind kDelayRounded{
    "delay-changed", Severity::Warning, "E.7",
    say("Imaging",
        "Each frame shows for %1 ms in place of %2 ms: the delay is 100 to 1600 ms, in hundreds.")};
constexpr ProblemKind kDelaysAveraged{
    "delay-changed", Severity::Warning, "E.7",
    say("Imaging", "Each frame shows for %1 ms in place of %2 to %3 ms: an animation has only one delay.")};
constexpr ProblemKind kRepeatLimited{
    "repeat-changed", Severity::Warning, "E.7",
    say("Imaging", "The animation plays %1 times in place of %2: no greater count can be sent.")};

int delayOf(const SourceFrame& frame) {
    return std::max(frame.delayMs.value_or(Animation::kDefaultDelayMs), 1);
}

std::int64_t durationOf(const SourceImage& source) {
    return std::transform_reduce(source.frames.begin(), source.frames.end(), std::int64_t{0}, std::plus(),
                                 delayOf);
}

/// The longest legal delay of which every frame's is a multiple, unless it takes too many frames.
std::optional<int> exactDelay(const SourceImage& source) {
    int common = 0;
    for (const SourceFrame& frame : source.frames)
        common = std::gcd(common, delayOf(frame));
    const std::size_t most = std::min(limits::kFrames, kMaxGrowth * source.frames.size());
    for (int frameDelay = kMaxDelayMs; frameDelay > 0; frameDelay -= kDelayStepMs)
        if (common % frameDelay == 0 && std::cmp_less_equal(durationOf(source) / frameDelay, most))
            return frameDelay;
    return std::nullopt;
}

FrameSchedule scheduleExactly(const SourceImage& source, int frameDelay, Problems& notes) {
    FrameSchedule timing{.delayMs = frameDelay};
    for (std::size_t index = 0; index < source.frames.size(); ++index)
        timing.frames.insert(timing.frames.end(), delayOf(source.frames[index]) / frameDelay, index);
    if (timing.frames.size() != source.frames.size())
        notes.push_back(kFramesRepeated(timing.frames.size(), frameDelay, source.frames.size()));
    return timing;
}

/// `count` frames at the legal delay that keeps the playing time best.
FrameSchedule scheduleApproximately(const SourceImage& source, int count, Problems& notes) {
    const bool all = std::cmp_equal(count, source.frames.size());
    const std::int64_t wanted = durationOf(source) / count;
    const auto delay = static_cast<int>(std::clamp<std::int64_t>(
        (wanted + kDelayStepMs / 2) / kDelayStepMs * kDelayStepMs, kDelayStepMs, kMaxDelayMs));
    FrameSchedule timing{.delayMs = delay};
    for (int index = 0; index < count; ++index)
        timing.frames.push_back(all ? index : frameAt(source, index, count));

    const auto [shortest, longest] = std::ranges::minmax_element(source.frames, {}, delayOf);
    if (all && delayOf(*shortest) != delayOf(*longest))
        notes.push_back(kDelaysAveraged(delay, delayOf(*shortest), delayOf(*longest)));
    else if (delay != wanted && source.frames.front().delayMs)
        notes.push_back(kDelayRounded(delay, wanted));
    return timing;
}

}  // namespace

std::size_t frameAt(const SourceImage& source, int part, int parts) {
    std::int64_t left = durationOf(source) * part / parts;
    std::size_t index = 0;
    while (index + 1 < source.frames.size() && left >= delayOf(source.frames[index]))
        left -= delayOf(source.frames[index++]);
    return index;
}

FrameSchedule scheduleFrames(const SourceImage& source, std::optional<int> count, Problems& notes) {
    const auto given = static_cast<int>(source.frames.size());
    const int taken = count.value_or(std::min<int>(given, limits::kFrames));
    if (taken == 1) {
        if (given > 1)
            notes.push_back(kFirstFrameOnly(given));
        return {.frames = {0}};
    }
    if (taken != given)
        notes.push_back((count ? kFramesTaken : kFramesOverLimit)(taken, given));

    const auto frameDelay = count ? std::nullopt : exactDelay(source);
    FrameSchedule timing = frameDelay ? scheduleExactly(source, *frameDelay, notes)
                                      : scheduleApproximately(source, taken, notes);
    if (!source.frames.front().delayMs)
        timing.delayMs.reset();
    timing.repeat = std::clamp(source.repeat, 0, kMaxRepeat);
    if (timing.repeat != source.repeat)
        notes.push_back(kRepeatLimited(timing.repeat, source.repeat));
    return timing;
}

}  // namespace ems::imaging
