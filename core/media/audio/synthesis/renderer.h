#pragma once

#include "core/media/audio/synthesis/synthesizer.h"

#include <deque>

namespace ems::audio {

/// How long the last notes have to die away.
constexpr AudioTime kReleaseTail = std::chrono::milliseconds(100);

/// Renders one score to samples, a block at a time.
class ScoreRenderer {
public:
    ScoreRenderer(Synthesizer& synthesizer, Score score);

    /// With the release tail; none for a score that loops.
    std::optional<std::int64_t> totalFrames() const;

    /// Fills `frames` with what comes next, which after the end is silence.
    void render(std::span<AudioFrame> frames);

    /// The switch states at `frame`, which must be rendered already and not precede that of the previous
    /// call.
    DeviceSwitches switchesAt(std::int64_t frame);

private:
    std::int64_t applyDueEvents();
    void fadeOut(std::span<AudioFrame> frames) const;

    Synthesizer& m_synthesizer;
    Score m_score;
    std::size_t m_nextEvent = 0;
    AudioTime m_loopOffset{};  ///< The time that completed passes of the loop add to each event.
    std::int64_t m_frame = 0;
    DeviceSwitches m_switches;
    std::deque<std::pair<std::int64_t, DeviceSwitches>> m_pendingSwitches;
};

}  // namespace ems::audio
