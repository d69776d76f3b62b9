#pragma once

#include "core/media/audio/playback/player.h"
#include "widgets/editors/melody/tune_document.h"

#include <QWidget>

class QLabel;

namespace ems::ui {

/// Play, pause and stop for a document, and the sound of single notes.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport(TuneDocument& document, audio::Player& player, QWidget* parent = nullptr);

    /// Gives `widget` keys of its own for playing, which elsewhere would be text.
    void addKeysTo(QWidget& widget);

    /// Briefly, and not while the tune plays.
    void soundNote(int key);

Q_SIGNALS:
    /// In the tune as it is written; nothing once it has stopped.
    void moved(std::optional<ems::melody::Ticks> tick);

private:
    QAction* addButton(const QString& text, const QString& iconName, const QKeySequence& key);
    void playFrom(std::size_t item);
    void playOrPause();
    void playFromCursor();
    void stop();
    void leaveTune();
    void showProgress(int ms);
    void showSwitches(bool led, bool vibration, bool backlight);
    void refresh();

    TuneDocument& m_document;
    audio::Player& m_player;
    std::optional<std::size_t> m_from;  ///< Set while the player has the tune, and not a single note.
    QAction* m_play = nullptr;
    QAction* m_playFromCursor = nullptr;
    QAction* m_stop = nullptr;
    QLabel* m_time;
    QLabel* m_switches;
};

}  // namespace ems::ui
