#pragma once

#include "core/media/audio/playback/player.h"
#include "core/sms/reassembly/received.h"

#include <QTimer>

namespace ems::ui {

/// Goes through a message as a reader's eye does, and waits at each sound until it has been played.
class Walkthrough : public QObject {
    Q_OBJECT

public:
    using State = audio::Player::State;

    explicit Walkthrough(audio::Player& player, QObject* parent = nullptr);

    void start(std::shared_ptr<const Received> received);
    void pause();
    void resume();
    void stop();
    State state() const { return m_state; }

Q_SIGNALS:
    void stateChanged();
    void reached(std::size_t position);

private:
    void headForNextSound();
    void step();
    void setState(State state);

    audio::Player& m_player;
    std::shared_ptr<const Received> m_received;
    std::vector<PlacedObject> m_soundsAhead;  ///< The next is last.
    QTimer m_timer;
    State m_state = State::Stopped;
    std::size_t m_position = 0;
    std::size_t m_goal = 0;
    std::size_t m_stride = 1;
    bool m_sounding = false;
};

}  // namespace ems::ui
