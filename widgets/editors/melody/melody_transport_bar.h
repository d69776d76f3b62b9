#pragma once

#include "core/media/audio/playback/player.h"
#include "widgets/editors/melody/tune_document.h"

#include <QWidget>

class QLabel;

namespace ems::ui {

/// Play, pause and stop for a document, and the sound of single notes.
class MelodyTransportBar : public QWidget {
    Q_OBJECT

public:
    MelodyTransportBar(TuneDocument& document, audio::AudioPlayer& player, QWidget* parent = nullptr);

    /// Adds playback shortcuts that work only in `widget`, because elsewhere those keys type text.
    void addKeysTo(QWidget& widget);

    /// Plays a note briefly, unless the tune is playing.
    void auditionNote(int key);

Q_SIGNALS:
    /// `tick` is a position in the tune as written, or empty once playback has stopped.
    void positionChanged(std::optional<ems::melody::Ticks> tick);

private:
    void playFrom(std::size_t item);
    void playOrPause();
    void playFromCursor();
    void stop();
    void showProgress(int ms);
    void showSwitches(bool led, bool vibration, bool backlight);
    void refresh();

    TuneDocument& m_document;
    audio::AudioPlayer& m_player;
    std::optional<std::size_t> m_from;  ///< Set while the player has the tune, not a single note.
    QAction* m_play = nullptr;
    QAction* m_playFromCursor = nullptr;
    QAction* m_stop = nullptr;
    QLabel* m_time;
    QLabel* m_switches;
};

}  // namespace ems::ui
