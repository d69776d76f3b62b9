#include "core/media/audio/playback/engine.h"

#include "core/media/audio/synthesis/scoring.h"

#include <algorithm>
#include <limits>

namespace ems::audio {
namespace {

constexpr ProblemKind kNoDevice{"no-audio-device", Severity::Warning, "",
                                say("Audio", "There is no audio device, so sounds play silently")};
constexpr ProblemKind kDeviceLost{
    "audio-device-lost", Severity::Warning, "",
    say("Audio", "The audio device has stopped, so the sound goes on silently")};

constexpr int kTickMs = 15;

/// A device that takes nothing for this long is gone. One that sleeps may need two seconds to wake.
constexpr std::chrono::seconds kStallTime{3};

constexpr std::int64_t kMostFramesAtOnce = kSampleRate;

}  // namespace

void Engine::prepare(const QString& soundFont) {
    if (!m_renderer)
        std::ignore = load(soundFont);
}

void Engine::play(const Media& media, const QString& soundFont, Listener listener) {
    stop();
    m_listener = std::move(listener);
    if (const auto started = start(media, soundFont); !started) {
        m_listener(started.error());
        end();
    }
}

void Engine::setPaused(bool paused) {
    if (!m_output)
        return;
    m_output->setPaused(paused);
    m_stall.setRemainingTime(kStallTime);
    if (paused)
        m_timer.stop();
    else
        m_timer.start(kTickMs, Qt::PreciseTimer, this);
}

void Engine::stop() {
    m_timer.stop();
    m_output.reset();
    m_renderer.reset();
    m_unwritten.clear();
    m_written = 0;
    m_heard = 0;
}

void Engine::setVolume(double volume) {
    m_volume = volume;
    if (m_output)
        m_output->setVolume(volume);
}

void Engine::timerEvent(QTimerEvent* /*event*/) {
    advance();
}

Result<void> Engine::load(const QString& soundFont) {
    if (m_synthesizer && soundFont == m_soundFont)
        return {};
    m_synthesizer.reset();
    auto loaded = Synthesizer::load(soundFont);
    if (!loaded)
        return fail(loaded.error());
    m_synthesizer = std::move(*loaded);
    m_soundFont = soundFont;
    return {};
}

Result<void> Engine::start(const Media& media, const QString& soundFont) {
    Problems notes;
    auto score = scoreOf(media, notes);
    if (!score)
        return fail(score.error());
    if (auto loaded = load(soundFont); !loaded)
        return loaded;
    m_renderer = std::make_unique<Renderer>(*m_synthesizer, std::move(*score));
    m_output = openDeviceOutput();
    if (!m_output) {
        notes.push_back(kNoDevice());
        m_output = openSilentOutput();
    }
    for (const Problem& note : notes)
        if (note.severity != Severity::Note)
            m_listener(note);
    m_output->setVolume(m_volume);
    m_stall.setRemainingTime(kStallTime);
    m_timer.start(kTickMs, Qt::PreciseTimer, this);
    advance();
    return {};
}

/// Silence follows the sound until all of it is heard, so no output has to be drained.
void Engine::fillOutput() {
    const std::int64_t room = std::min(m_output->room(), kMostFramesAtOnce);
    if (room <= 0)
        return;
    if (const std::int64_t ready = std::ssize(m_unwritten); ready < room) {
        m_unwritten.resize(room);
        m_renderer->render(std::span(m_unwritten).subspan(ready));
    }
    const std::int64_t taken = m_output->write(std::span(m_unwritten).first(room));
    m_unwritten.erase(m_unwritten.begin(), m_unwritten.begin() + taken);
    m_written += taken;
    if (taken > 0)
        m_stall.setRemainingTime(kStallTime);
}

void Engine::advance() {
    fillOutput();
    if (m_stall.hasExpired()) {
        m_listener(kDeviceLost());
        m_output = openSilentOutput();
        m_stall.setRemainingTime(kStallTime);
    }
    const std::int64_t total = m_renderer->totalFrames().value_or(std::numeric_limits<std::int64_t>::max());
    m_heard = std::clamp(m_written - m_output->latency(), m_heard, total);
    const auto ms = std::min<std::int64_t>(m_heard * 1000 / kSampleRate, std::numeric_limits<int>::max());
    m_listener(Progress{static_cast<int>(ms), m_renderer->switchesAt(m_heard)});
    if (m_heard == total)
        end();
}

void Engine::end() {
    stop();
    m_listener(Ended{});
}

}  // namespace ems::audio
