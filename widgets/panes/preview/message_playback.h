#pragma once

#include "core/media/audio/playback/player.h"
#include "core/sms/reassembly/decoded_message.h"

#include <QTimer>

namespace ems::ui {

/// Moves a reading position through a message, and waits at each sound until it has been played.
class MessagePlayback : public QObject {
    Q_OBJECT

public:
    using State = audio::AudioPlayer::State;

    explicit MessagePlayback(audio::AudioPlayer& player, QObject* parent = nullptr);

    void start(std::shared_ptr<const DecodedMessage> decoded);
    void pause();
    void resume();
    void stop();
    State state() const { return m_state; }

Q_SIGNALS:
    void stateChanged();
    void positionChanged(std::size_t position);

private:
    void advanceToNextSound();
    void step();
    void setState(State state);

    audio::AudioPlayer& m_player;
    std::shared_ptr<const DecodedMessage> m_decoded;
    std::vector<PlacedObject> m_remainingSounds;  ///< In reverse order: the next sound is last.
    QTimer m_timer;
    State m_state = State::Stopped;
    std::size_t m_position = 0;
    std::size_t m_targetPosition = 0;
    std::size_t m_stride = 1;
    bool m_playingSound = false;
};

}  // namespace ems::ui
