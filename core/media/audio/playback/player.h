#pragma once

#include "core/media/audio/playback/device_problems.h"
#include "core/media/audio/synthesis/score.h"
#include "core/sms/message/object.h"

#include <QObject>

class QThread;

namespace ems::audio {

class PlaybackEngine;

/// Plays one sound at a time. Every call returns at once: the work is done on a thread that starts when first
/// needed. stateChanged() and switchesChanged() may be emitted within a call; the other signals never are.
class AudioPlayer : public QObject {
    Q_OBJECT

public:
    enum class State { Stopped, Playing, Paused };
    Q_ENUM(State)

    using QObject::QObject;
    ~AudioPlayer() override;

    /// Starts loading the SoundFont, so that the first sound comes without delay.
    void prepare();

    /// Replaces what is playing. An endless repeat plays until stop().
    void play(const Media& media);
    void pause();
    void resume();
    void stop();

    /// From 0 to 1, as a slider gives it.
    void setVolume(double volume);

    /// Applies from the next sound on. An empty path selects the packaged SoundFont.
    void setSoundFont(QString path);

    State state() const { return m_state; }

Q_SIGNALS:
    void stateChanged(ems::audio::AudioPlayer::State state);

    /// The sound has ended by itself or has failed. Not emitted for one that was stopped or replaced.
    void finished();

    /// The playback position.
    void progressed(int ms);

    /// All are switched off when the sound ends.
    void switchesChanged(bool led, bool vibration, bool backlight);

    /// After an error comes finished(); after a warning, such as "no-audio-device", the sound goes on.
    void problem(const ems::Problem& problem);

    /// The sound is going to an audio device.
    void deviceOpened();

private:
    void postToEngine(std::function<void(PlaybackEngine&)> job);
    void postToPlayer(std::uint64_t soundId, std::function<void()> callback);
    void finish();
    void setState(State state);
    void setSwitches(DeviceSwitches switches);

    QThread* m_thread = nullptr;
    PlaybackEngine* m_engine = nullptr;
    std::atomic<std::uint64_t> m_soundId = 0;  ///< Incremented to detect events from an earlier sound.
    State m_state = State::Stopped;
    DeviceSwitches m_switches;
    bool m_endedInPause = false;
    double m_volume = 1;
    QString m_soundFont;
};

}  // namespace ems::audio
