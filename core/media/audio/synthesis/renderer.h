#pragma once

#include "core/media/audio/synthesis/synthesizer.h"

#include <deque>

namespace ems::audio {

/// How long the last notes have to die away.
constexpr Time kReleaseTail = std::chrono::milliseconds(100);

/// Turns one score into samples, a piece at a time.
class Renderer {
public:
    Renderer(Synthesizer& synthesizer, Score score);

    /// With the release tail; none for a score that loops.
    std::optional<std::int64_t> totalFrames() const;

    /// Fills `frames` with what comes next, which after the end is silence.
    void render(std::span<Frame> frames);

    /// The switches at `frame`, which is rendered already and not before the one last asked for.
    Switches switchesAt(std::int64_t frame);

private:
    std::int64_t applyDueCues();
    void fadeOut(std::span<Frame> frames) const;

    Synthesizer& m_synthesizer;
    Score m_score;
    std::size_t m_nextCue = 0;
    Time m_looped{};  ///< What the passes of the loop so far add to a cue's time.
    std::int64_t m_frame = 0;
    Switches m_switches;
    std::deque<std::pair<std::int64_t, Switches>> m_comingSwitches;
};

}  // namespace ems::audio
