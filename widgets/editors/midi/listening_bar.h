#pragma once

#include "core/content/midi/mip.h"
#include "core/media/audio/playback/player.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace ems::ui {

/// Play, pause and stop for one sound on a player that others use too, and the handset to listen as.
class ListeningBar : public QWidget {
    Q_OBJECT

public:
    explicit ListeningBar(audio::Player& player, QWidget* parent = nullptr);
    ~ListeningBar() override;

    /// `start` is where the sound begins in a song of `length`. Another sound than the one that is playing
    /// takes its place at once.
    void setSound(std::optional<Media> sound, midi::Time start, midi::Time length);
    void setVoicesEnabled(bool enabled);
    int voices() const;
    void stop();

Q_SIGNALS:
    void voicesChanged();

    /// In the song; none when nothing plays.
    void moved(std::optional<ems::midi::Time> time);
    void problem(const ems::Problem& problem);

private:
    void play();
    void playOrPause();
    void showState();
    void showTime(std::optional<midi::Time> time);

    audio::Player& m_player;
    bool m_ownsPlayer = false;
    std::optional<Media> m_sound;
    midi::Time m_start{};
    midi::Time m_length{};
    QAction* m_play;
    QAction* m_stop;
    QComboBox* m_voices;
    QLabel* m_time;
    QLabel* m_vibrating;
};

}  // namespace ems::ui
