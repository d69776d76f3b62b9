#include "core/media/audio/playback/player.h"

#include "core/base/bytes/overloaded.h"
#include "core/media/audio/playback/engine.h"

#include <QThread>

#include <algorithm>

namespace ems::audio {

AudioPlayer::~AudioPlayer() {
    if (!m_thread)
        return;
    ++m_soundId;
    m_thread->quit();
    m_thread->wait();
}

void AudioPlayer::prepare() {
    postToEngine([soundFont = m_soundFont](PlaybackEngine& engine) { engine.prepare(soundFont); });
}

void AudioPlayer::play(const Media& media) {
    const std::uint64_t soundId = ++m_soundId;
    m_endedInPause = false;
    const auto listener = [this, soundId](const PlaybackEvent& report) {
        std::visit(Overloaded{[&](const PlaybackProgress& now) {
                                  postToPlayer(soundId, [this, now] { setSwitches(now.switches); });
                                  postToPlayer(soundId, [this, now] { Q_EMIT progressed(now.ms); });
                              },
                              [&](const Problem& reported) {
                                  postToPlayer(soundId, [this, reported] { Q_EMIT problem(reported); });
                              },
                              [&](DeviceOpened) { postToPlayer(soundId, [this] { Q_EMIT deviceOpened(); }); },
                              [&](PlaybackEnded) { postToPlayer(soundId, [this] { finish(); }); }},
                   report);
    };
    postToEngine(
        [this, soundId, media, listener, soundFont = m_soundFont, volume = m_volume](PlaybackEngine& engine) {
            if (soundId != m_soundId)
                return;
            engine.setVolume(volume);
            engine.play(media, soundFont, listener);
        });
    setSwitches({});
    if (soundId == m_soundId)
        setState(State::Playing);
}

void AudioPlayer::pause() {
    if (m_state != State::Playing)
        return;
    postToEngine([](PlaybackEngine& engine) { engine.setPaused(true); });
    setState(State::Paused);
}

void AudioPlayer::resume() {
    if (m_state != State::Paused)
        return;
    if (std::exchange(m_endedInPause, false))
        postToPlayer(m_soundId, [this] { finish(); });
    postToEngine([](PlaybackEngine& engine) { engine.setPaused(false); });
    setState(State::Playing);
}

void AudioPlayer::stop() {
    if (m_state == State::Stopped)
        return;
    const std::uint64_t soundId = ++m_soundId;
    postToEngine([](PlaybackEngine& engine) { engine.stop(); });
    setSwitches({});
    if (soundId == m_soundId)
        setState(State::Stopped);
}

void AudioPlayer::setVolume(double volume) {
    m_volume = volume > 0 ? std::min(volume, 1.0) : 0;
    if (m_state != State::Stopped)
        postToEngine([level = m_volume](PlaybackEngine& engine) { engine.setVolume(level); });
}

void AudioPlayer::setSoundFont(QString path) {
    m_soundFont = std::move(path);
}

void AudioPlayer::postToEngine(std::function<void(PlaybackEngine&)> job) {
    if (!m_thread) {
        m_thread = new QThread(this);
        m_thread->setObjectName(QStringLiteral("audio"));
        m_engine = new PlaybackEngine;
        m_engine->moveToThread(m_thread);
        connect(m_thread, &QThread::finished, m_engine, &QObject::deleteLater);
        m_thread->start();
    }
    QMetaObject::invokeMethod(
        m_engine, [engine = m_engine, job = std::move(job)] { job(*engine); }, Qt::QueuedConnection);
}

/// Runs `callback` on the player's thread, unless `soundId` is no longer current. Callable from any thread.
void AudioPlayer::postToPlayer(std::uint64_t soundId, std::function<void()> callback) {
    const auto ifCurrent = [this, soundId, callback = std::move(callback)] {
        if (soundId == m_soundId)
            callback();
    };
    QMetaObject::invokeMethod(this, ifCurrent, Qt::QueuedConnection);
}

void AudioPlayer::finish() {
    // The sound ended before the engine saw the pause. Playback of a whole message must still wait for
    // resume().
    m_endedInPause = m_state == State::Paused;
    if (m_endedInPause)
        return;
    const std::uint64_t soundId = m_soundId;
    setSwitches({});
    if (soundId == m_soundId)
        setState(State::Stopped);
    if (soundId == m_soundId)
        Q_EMIT finished();
}

void AudioPlayer::setState(State state) {
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged(state);
}

void AudioPlayer::setSwitches(DeviceSwitches switches) {
    if (std::exchange(m_switches, switches) != switches)
        Q_EMIT switchesChanged(switches.led, switches.vibration, switches.backlight);
}

}  // namespace ems::audio
