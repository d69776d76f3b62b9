#include "widgets/panes/preview/walkthrough.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kStepMs = 30;
/// However long the text before a sound is, it is passed in this many steps.
constexpr std::size_t kMostSteps = 40;

}  // namespace

Walkthrough::Walkthrough(audio::Player& player, QObject* parent) : QObject(parent), m_player(player) {
    m_timer.setInterval(kStepMs);
    connect(&m_timer, &QTimer::timeout, this, &Walkthrough::step);
    connect(&player, &audio::Player::finished, this, [this] {
        if (!std::exchange(m_sounding, false))
            return;
        ++m_position;
        headForNextSound();
    });
}

void Walkthrough::start(std::shared_ptr<const Received> received) {
    stop();
    m_received = std::move(received);
    m_soundsAhead = objectsOf(m_received->message.content);
    std::erase_if(m_soundsAhead, [](const PlacedObject& placed) { return !isSound(placed.object->media); });
    std::ranges::reverse(m_soundsAhead);
    m_position = 0;
    setState(State::Playing);
    headForNextSound();
}

void Walkthrough::pause() {
    if (m_state != State::Playing)
        return;
    m_timer.stop();
    if (m_sounding)
        m_player.pause();
    setState(State::Paused);
}

void Walkthrough::resume() {
    if (m_state != State::Paused)
        return;
    setState(State::Playing);
    if (m_sounding)
        m_player.resume();
    else
        m_timer.start();
}

void Walkthrough::stop() {
    m_timer.stop();
    if (std::exchange(m_sounding, false))
        m_player.stop();
    setState(State::Stopped);
}

void Walkthrough::headForNextSound() {
    m_goal = m_soundsAhead.empty() ? lengthOf(m_received->message.content) : m_soundsAhead.back().position;
    m_stride = (m_goal - m_position) / kMostSteps + 1;
    m_timer.start();
    step();
}

void Walkthrough::step() {
    if (m_position == m_goal && m_soundsAhead.empty()) {
        stop();
        return;
    }
    Q_EMIT reached(m_position);
    if (m_position < m_goal) {
        m_position = std::min(m_position + m_stride, m_goal);
        return;
    }
    m_timer.stop();
    m_sounding = true;
    m_player.play(m_soundsAhead.back().object->media);
    m_soundsAhead.pop_back();
}

void Walkthrough::setState(State state) {
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged();
}

}  // namespace ems::ui
