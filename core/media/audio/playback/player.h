#pragma once

#include "core/base/problems/problem.h"
#include "core/media/audio/synthesis/score.h"
#include "core/sms/message/object.h"

#include <QObject>

class QThread;

namespace ems::audio {

class Engine;

/// Plays one sound at a time. Every call returns at once: the work is done on a thread that starts when first
/// needed. stateChanged() and switchesChanged() may be emitted within a call; the other signals never are.
class Player : public QObject {
    Q_OBJECT

public:
    enum class State { Stopped, Playing, Paused };
    Q_ENUM(State)

    explicit Player(QObject* parent = nullptr);
    ~Player() override;

    /// Starts loading the SoundFont, so that the first sound comes without delay.
    void prepare();

    /// Replaces what is playing. An endless repeat plays until stop().
    void play(const Media& media);
    void pause();
    void resume();
    void stop();

    /// From 0 to 1, as a slider gives it.
    void setVolume(double volume);

    /// For the next sound and those after it. Empty stands for the packaged SoundFont.
    void setSoundFont(QString path);

    State state() const { return m_state; }

Q_SIGNALS:
    void stateChanged(ems::audio::Player::State state);

    /// The sound has ended by itself or has failed. Not emitted for one that was stopped or replaced.
    void finished();

    /// How much of the sound has been heard.
    void progressed(int ms);

    /// All go off again when the sound is over.
    void switchesChanged(bool led, bool vibration, bool backlight);

    /// After an error comes finished(); after a warning, such as "no-audio-device", the sound goes on.
    void problem(const ems::Problem& problem);

private:
    void post(std::function<void(Engine&)> job);
    void deliver(std::uint64_t sound, std::function<void()> news);
    void finish();
    void setState(State state);
    void setSwitches(Switches switches);

    QThread* m_thread = nullptr;
    Engine* m_engine = nullptr;
    std::atomic<std::uint64_t> m_sound = 0;  ///< Counts up, so that news of an earlier sound is known.
    State m_state = State::Stopped;
    Switches m_switches;
    bool m_endedInPause = false;
    double m_volume = 1;
    QString m_soundFont;
};

}  // namespace ems::audio
