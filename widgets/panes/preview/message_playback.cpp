#include "widgets/panes/preview/message_playback.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kStepMs = 30;
/// However long the text before a sound is, it is passed in this many steps.
constexpr std::size_t kMaxSteps = 40;

}  // namespace

MessagePlayback::MessagePlayback(audio::AudioPlayer& player, QObject* parent)
    : QObject(parent), m_player(player) {
    m_timer.setInterval(kStepMs);
    connect(&m_timer, &QTimer::timeout, this, &MessagePlayback::step);
    connect(&player, &audio::AudioPlayer::finished, this, [this] {
        if (!std::exchange(m_playingSound, false))
            return;
        ++m_position;
        advanceToNextSound();
    });
}

void MessagePlayback::start(std::shared_ptr<const DecodedMessage> decoded) {
    stop();
    m_decoded = std::move(decoded);
    m_remainingSounds = objectsOf(m_decoded->message.content);
    std::erase_if(m_remainingSounds,
                  [](const PlacedObject& placed) { return !isSound(placed.object->media); });
    std::ranges::reverse(m_remainingSounds);
    m_position = 0;
    setState(State::Playing);
    advanceToNextSound();
}

void MessagePlayback::pause() {
    if (m_state != State::Playing)
        return;
    m_timer.stop();
    if (m_playingSound)
        m_player.pause();
    setState(State::Paused);
}

void MessagePlayback::resume() {
    if (m_state != State::Paused)
        return;
    setState(State::Playing);
    if (m_playingSound)
        m_player.resume();
    else
        m_timer.start();
}

void MessagePlayback::stop() {
    m_timer.stop();
    if (std::exchange(m_playingSound, false))
        m_player.stop();
    setState(State::Stopped);
}

void MessagePlayback::advanceToNextSound() {
    m_targetPosition =
        m_remainingSounds.empty() ? lengthOf(m_decoded->message.content) : m_remainingSounds.back().position;
    m_stride = (m_targetPosition - m_position) / kMaxSteps + 1;
    m_timer.start();
    step();
}

void MessagePlayback::step() {
    if (m_position == m_targetPosition && m_remainingSounds.empty()) {
        stop();
        return;
    }
    Q_EMIT positionChanged(m_position);
    if (m_position < m_targetPosition) {
        m_position = std::min(m_position + m_stride, m_targetPosition);
        return;
    }
    m_timer.stop();
    m_playingSound = true;
    m_player.play(m_remainingSounds.back().object->media);
    m_remainingSounds.pop_back();
}

void MessagePlayback::setState(State state) {
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged();
}

}  // namespace ems::ui
