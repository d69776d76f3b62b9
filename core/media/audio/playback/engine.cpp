#include "core/media/audio/playback/engine.h"

#include "core/media/audio/playback/device_problems.h"
#include "core/media/audio/synthesis/scoring.h"
#include "core/platform/jobs/job_failure.h"

#include <algorithm>
#include <limits>

namespace ems::audio {
namespace {

constexpr int kTickMs = 15;

/// A device that accepts no data for this long counts as lost. A suspended one may need two seconds to wake.
constexpr std::chrono::seconds kStallTime{3};

constexpr std::int64_t kMaxFramesPerWrite = kSampleRate;

}  // namespace

void PlaybackEngine::prepare(const QString& soundFont) {
    if (!m_renderer)
        std::ignore = load(soundFont);
}

void PlaybackEngine::play(const Media& media, const QString& soundFont, Listener listener) {
    stop();
    m_listener = std::move(listener);
    if (const auto started = start(media, soundFont); !started) {
        m_listener(started.error());
        end();
    }
}

void PlaybackEngine::setPaused(bool paused) {
    if (!m_output)
        return;
    if (!paused && m_output->isLost())
        openOutput();
    m_output->setPaused(paused);
    m_stallDeadline.setRemainingTime(kStallTime);
    if (paused)
        m_timer.stop();
    else
        m_timer.start(kTickMs, Qt::PreciseTimer, this);
}

void PlaybackEngine::stop() {
    m_timer.stop();
    m_output.reset();
    m_renderer.reset();
    m_pendingFrames.clear();
    m_writtenFrames = 0;
    m_playedFrames = 0;
}

void PlaybackEngine::setVolume(double volume) {
    m_volume = volume;
    if (m_output)
        m_output->setVolume(volume);
}

/// All the work of the audio thread arrives as events. An exception ends the sound with a problem.
bool PlaybackEngine::event(QEvent* event) {
    try {
        return QObject::event(event);
    } catch (...) {
        if (m_listener) {
            m_listener(ui::currentExceptionAsProblem());
            end();
        }
        return true;
    }
}

void PlaybackEngine::timerEvent(QTimerEvent* /*event*/) {
    advance();
}

Result<void> PlaybackEngine::load(const QString& soundFont) {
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

Result<void> PlaybackEngine::start(const Media& media, const QString& soundFont) {
    Problems notes;
    auto score = scoreOf(media, notes);
    if (!score)
        return fail(score.error());
    if (auto loaded = load(soundFont); !loaded)
        return loaded;
    m_renderer = std::make_unique<ScoreRenderer>(*m_synthesizer, std::move(*score));
    for (const Problem& note : notes)
        if (note.severity != Severity::Note)
            m_listener(note);
    openOutput();
    m_stallDeadline.setRemainingTime(kStallTime);
    m_timer.start(kTickMs, Qt::PreciseTimer, this);
    advance();
    return {};
}

void PlaybackEngine::openOutput() {
    m_output = openDeviceOutput();
    if (m_output) {
        m_listener(DeviceOpened{});
    } else {
        m_listener(kNoAudioDevice());
        m_output = openSilentOutput();
    }
    m_output->setVolume(m_volume);
}

/// Writes silence after the sound until all of it has played, so the output never has to be drained.
void PlaybackEngine::fillOutput() {
    const std::int64_t freeFrames = std::min(m_output->freeFrames(), kMaxFramesPerWrite);
    if (freeFrames <= 0)
        return;
    if (const std::int64_t ready = std::ssize(m_pendingFrames); ready < freeFrames) {
        m_pendingFrames.resize(freeFrames);
        m_renderer->render(std::span(m_pendingFrames).subspan(ready));
    }
    const std::int64_t taken = m_output->write(std::span(m_pendingFrames).first(freeFrames));
    m_pendingFrames.erase(m_pendingFrames.begin(), m_pendingFrames.begin() + taken);
    m_writtenFrames += taken;
    if (taken > 0)
        m_stallDeadline.setRemainingTime(kStallTime);
}

void PlaybackEngine::advance() {
    fillOutput();
    if (m_output->isLost() || m_stallDeadline.hasExpired()) {
        m_listener(kAudioDeviceLost());
        m_output = openSilentOutput();
        m_stallDeadline.setRemainingTime(kStallTime);
    }
    const std::int64_t total = m_renderer->totalFrames().value_or(std::numeric_limits<std::int64_t>::max());
    m_playedFrames = std::clamp(m_writtenFrames - m_output->latency(), m_playedFrames, total);
    const auto ms =
        std::min<std::int64_t>(m_playedFrames * 1000 / kSampleRate, std::numeric_limits<int>::max());
    m_listener(PlaybackProgress{static_cast<int>(ms), m_renderer->switchesAt(m_playedFrames)});
    if (m_playedFrames == total)
        end();
}

void PlaybackEngine::end() {
    stop();
    m_listener(PlaybackEnded{});
}

}  // namespace ems::audio
