#include "core/media/audio/synthesis/renderer.h"

#include "core/base/bytes/overloaded.h"

#include <algorithm>
#include <limits>

namespace ems::audio {

ScoreRenderer::ScoreRenderer(Synthesizer& synthesizer, Score score)
    : m_synthesizer(synthesizer), m_score(std::move(score)) {
    m_synthesizer.reset();
}

std::optional<std::int64_t> ScoreRenderer::totalFrames() const {
    if (m_score.loop)
        return std::nullopt;
    return framesIn(m_score.length + kReleaseTail);
}

void ScoreRenderer::render(std::span<AudioFrame> frames) {
    while (!frames.empty()) {
        const std::int64_t count = std::min(applyDueEvents() - m_frame, std::ssize(frames));
        m_synthesizer.render(frames.first(count));
        fadeOut(frames.first(count));
        m_frame += count;
        frames = frames.subspan(count);
    }
}

DeviceSwitches ScoreRenderer::switchesAt(std::int64_t frame) {
    for (; !m_pendingSwitches.empty() && m_pendingSwitches.front().first <= frame;
         m_pendingSwitches.pop_front())
        m_switches = m_pendingSwitches.front().second;
    return m_switches;
}

/// Returns the frame of the next event.
std::int64_t ScoreRenderer::applyDueEvents() {
    for (;; ++m_nextEvent) {
        if (m_nextEvent == m_score.scoreEvents.size() && m_score.loop) {
            m_nextEvent = m_score.loop->firstEvent;
            m_loopOffset += m_score.length - m_score.loop->start;
        }
        if (m_nextEvent == m_score.scoreEvents.size())
            return std::numeric_limits<std::int64_t>::max();
        const ScoreEvent& scoreEvent = m_score.scoreEvents[m_nextEvent];
        if (const std::int64_t due = framesIn(scoreEvent.time + m_loopOffset); due > m_frame)
            return due;
        std::visit(
            Overloaded{[this](DeviceSwitches switches) { m_pendingSwitches.emplace_back(m_frame, switches); },
                       [this](const auto& command) { m_synthesizer.send(command); }},
            scoreEvent.action);
    }
}

/// An instrument that rings on would otherwise end in a click.
void ScoreRenderer::fadeOut(std::span<AudioFrame> frames) const {
    constexpr std::int64_t kFade = framesIn(kReleaseTail);
    const auto total = totalFrames();
    if (!total || m_frame + std::ssize(frames) < *total - kFade)
        return;
    std::int64_t remaining = *total - m_frame;
    for (AudioFrame& frame : frames) {
        const std::int64_t share = std::clamp<std::int64_t>(--remaining, 0, kFade);
        frame = {static_cast<std::int16_t>(frame.left * share / kFade),
                 static_cast<std::int16_t>(frame.right * share / kFade)};
    }
}

}  // namespace ems::audio
