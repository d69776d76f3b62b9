#pragma once

#include "core/media/audio/playback/output.h"
#include "core/media/audio/synthesis/renderer.h"
#include "core/sms/message/object.h"

#include <QBasicTimer>
#include <QDeadlineTimer>
#include <QObject>

namespace ems::audio {

struct Progress {
    int ms = 0;
    Switches switches;
};

struct Ended {};

using Report = std::variant<Progress, Problem, Ended>;

/// The half of a Player that lives on the audio thread: it keeps an output filled from a renderer.
class Engine : public QObject {
public:
    /// Hears how one sound goes on. It is called on the audio thread.
    using Listener = std::function<void(Report)>;

    /// Loads the SoundFont. A failure is told when a sound needs it.
    void prepare(const QString& soundFont);

    void play(const Media& media, const QString& soundFont, Listener listener);
    void setPaused(bool paused);
    void stop();
    void setVolume(double volume);

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    Result<void> load(const QString& soundFont);
    Result<void> start(const Media& media, const QString& soundFont);
    void fillOutput();
    void advance();
    void end();

    QString m_soundFont;
    std::unique_ptr<Synthesizer> m_synthesizer;
    std::unique_ptr<Renderer> m_renderer;
    std::unique_ptr<Output> m_output;
    Listener m_listener;
    std::vector<Frame> m_unwritten;
    std::int64_t m_written = 0;
    std::int64_t m_heard = 0;
    double m_volume = 1;
    QBasicTimer m_timer;
    QDeadlineTimer m_stall;
};

}  // namespace ems::audio
