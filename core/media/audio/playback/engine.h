#pragma once

#include "core/media/audio/playback/output.h"
#include "core/media/audio/synthesis/renderer.h"
#include "core/sms/message/object.h"

#include <QBasicTimer>
#include <QDeadlineTimer>
#include <QObject>

namespace ems::audio {

struct PlaybackProgress {
    int ms = 0;
    DeviceSwitches switches;
};

struct DeviceOpened {};
struct PlaybackEnded {};

using PlaybackEvent = std::variant<PlaybackProgress, Problem, DeviceOpened, PlaybackEnded>;

/// The part of an AudioPlayer that runs on the audio thread. It keeps an output filled from a renderer.
class PlaybackEngine : public QObject {
public:
    /// Receives the playback events of one sound. It is called on the audio thread.
    using Listener = std::function<void(PlaybackEvent)>;

    /// Loads the SoundFont. A failure is reported only when a sound is played.
    void prepare(const QString& soundFont);

    void play(const Media& media, const QString& soundFont, Listener listener);
    void setPaused(bool paused);
    void stop();
    void setVolume(double volume);

protected:
    bool event(QEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    Result<void> load(const QString& soundFont);
    Result<void> start(const Media& media, const QString& soundFont);
    void openOutput();
    void fillOutput();
    void advance();
    void end();

    QString m_soundFont;
    std::unique_ptr<Synthesizer> m_synthesizer;
    std::unique_ptr<ScoreRenderer> m_renderer;
    std::unique_ptr<AudioOutput> m_output;
    Listener m_listener;
    std::vector<AudioFrame> m_pendingFrames;
    std::int64_t m_writtenFrames = 0;
    std::int64_t m_playedFrames = 0;
    double m_volume = 1;
    QBasicTimer m_timer;
    QDeadlineTimer m_stallDeadline;
};

}  // namespace ems::audio
