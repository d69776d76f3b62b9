#include "core/media/audio/playback/player.h"

#include "core/base/bytes/overloaded.h"
#include "core/media/audio/playback/engine.h"

#include <QThread>

#include <algorithm>

namespace ems::audio {

Player::Player(QObject* parent) : QObject(parent) {}

Player::~Player() {
    if (!m_thread)
        return;
    ++m_sound;
    m_thread->quit();
    m_thread->wait();
}

void Player::prepare() {
    post([soundFont = m_soundFont](Engine& engine) { engine.prepare(soundFont); });
}

void Player::play(const Media& media) {
    const std::uint64_t sound = ++m_sound;
    m_endedInPause = false;
    const auto listener = [this, sound](const Report& report) {
        std::visit(
            Overloaded{[&](const Progress& now) {
                           deliver(sound, [this, now] { setSwitches(now.switches); });
                           deliver(sound, [this, now] { Q_EMIT progressed(now.ms); });
                       },
                       [&](const Problem& met) { deliver(sound, [this, met] { Q_EMIT problem(met); }); },
                       [&](Ended) { deliver(sound, [this] { finish(); }); }},
            report);
    };
    post([this, sound, media, listener, soundFont = m_soundFont, volume = m_volume](Engine& engine) {
        if (sound != m_sound)
            return;
        engine.setVolume(volume);
        engine.play(media, soundFont, listener);
    });
    setSwitches({});
    if (sound == m_sound)
        setState(State::Playing);
}

void Player::pause() {
    if (m_state != State::Playing)
        return;
    post([](Engine& engine) { engine.setPaused(true); });
    setState(State::Paused);
}

void Player::resume() {
    if (m_state != State::Paused)
        return;
    if (std::exchange(m_endedInPause, false))
        deliver(m_sound, [this] { finish(); });
    post([](Engine& engine) { engine.setPaused(false); });
    setState(State::Playing);
}

void Player::stop() {
    if (m_state == State::Stopped)
        return;
    const std::uint64_t sound = ++m_sound;
    post([](Engine& engine) { engine.stop(); });
    setSwitches({});
    if (sound == m_sound)
        setState(State::Stopped);
}

void Player::setVolume(double volume) {
    m_volume = volume > 0 ? std::min(volume, 1.0) : 0;
    if (m_state != State::Stopped)
        post([level = m_volume](Engine& engine) { engine.setVolume(level); });
}

void Player::setSoundFont(QString path) {
    m_soundFont = std::move(path);
}

void Player::post(std::function<void(Engine&)> job) {
    if (!m_thread) {
        m_thread = new QThread(this);
        m_thread->setObjectName(QStringLiteral("audio"));
        m_engine = new Engine;
        m_engine->moveToThread(m_thread);
        connect(m_thread, &QThread::finished, m_engine, &QObject::deleteLater);
        m_thread->start();
    }
    QMetaObject::invokeMethod(
        m_engine, [engine = m_engine, job = std::move(job)] { job(*engine); }, Qt::QueuedConnection);
}

/// From any thread. Runs `news` on the player's own, unless `sound` is over by then.
void Player::deliver(std::uint64_t sound, std::function<void()> news) {
    const auto ifCurrent = [this, sound, news = std::move(news)] {
        if (sound == m_sound)
            news();
    };
    QMetaObject::invokeMethod(this, ifCurrent, Qt::QueuedConnection);
}

void Player::finish() {
    // The pause came too late for the engine, but a walk through a message must still wait.
    m_endedInPause = m_state == State::Paused;
    if (m_endedInPause)
        return;
    const std::uint64_t sound = m_sound;
    setSwitches({});
    if (sound == m_sound)
        setState(State::Stopped);
    if (sound == m_sound)
        Q_EMIT finished();
}

void Player::setState(State state) {
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged(state);
}

void Player::setSwitches(Switches switches) {
    if (std::exchange(m_switches, switches) != switches)
        Q_EMIT switchesChanged(switches.led, switches.vibration, switches.backlight);
}

}  // namespace ems::audio
