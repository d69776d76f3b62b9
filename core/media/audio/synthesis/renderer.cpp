#include "core/media/audio/synthesis/renderer.h"

#include "core/base/bytes/overloaded.h"

#include <algorithm>
#include <limits>

namespace ems::audio {

Renderer::Renderer(Synthesizer& synthesizer, Score score)
    : m_synthesizer(synthesizer), m_score(std::move(score)) {
    m_synthesizer.reset();
}

std::optional<std::int64_t> Renderer::totalFrames() const {
    if (m_score.loop)
        return std::nullopt;
    return framesIn(m_score.length + kReleaseTail);
}

void Renderer::render(std::span<Frame> frames) {
    while (!frames.empty()) {
        const std::int64_t count = std::min(applyDueCues() - m_frame, std::ssize(frames));
        m_synthesizer.render(frames.first(count));
        fadeOut(frames.first(count));
        m_frame += count;
        frames = frames.subspan(count);
    }
}

Switches Renderer::switchesAt(std::int64_t frame) {
    for (; !m_comingSwitches.empty() && m_comingSwitches.front().first <= frame; m_comingSwitches.pop_front())
        m_switches = m_comingSwitches.front().second;
    return m_switches;
}

/// Gives the frame of the next cue.
std::int64_t Renderer::applyDueCues() {
    for (;; ++m_nextCue) {
        if (m_nextCue == m_score.cues.size() && m_score.loop) {
            m_nextCue = m_score.loop->firstCue;
            m_looped += m_score.length - m_score.loop->start;
        }
        if (m_nextCue == m_score.cues.size())
            return std::numeric_limits<std::int64_t>::max();
        const Cue& cue = m_score.cues[m_nextCue];
        if (const std::int64_t due = framesIn(cue.time + m_looped); due > m_frame)
            return due;
        std::visit(Overloaded{[this](Switches switches) { m_comingSwitches.emplace_back(m_frame, switches); },
                              [this](const auto& command) { m_synthesizer.send(command); }},
                   cue.what);
    }
}

/// An instrument that rings on would otherwise end in a click.
void Renderer::fadeOut(std::span<Frame> frames) const {
    constexpr std::int64_t kFade = framesIn(kReleaseTail);
    const auto total = totalFrames();
    if (!total || m_frame + std::ssize(frames) < *total - kFade)
        return;
    std::int64_t remaining = *total - m_frame;
    for (Frame& frame : frames) {
        const std::int64_t share = std::clamp<std::int64_t>(--remaining, 0, kFade);
        frame = {static_cast<std::int16_t>(frame.left * share / kFade),
                 static_cast<std::int16_t>(frame.right * share / kFade)};
    }
}

}  // namespace ems::audio
