#pragma once

#include "core/content/midi/mip.h"
#include "core/media/audio/playback/player.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace ems::ui {

/// Play, pause and stop for one sound on a shared player, and the choice of handset polyphony to simulate.
class MidiPlaybackBar : public QWidget {
    Q_OBJECT

public:
    explicit MidiPlaybackBar(audio::AudioPlayer& player, QWidget* parent = nullptr);
    ~MidiPlaybackBar() override;

    /// `start` is where the sound begins in a song of `length`. Another sound than the one that is playing
    /// takes its place at once.
    void setSound(std::optional<Media> sound, midi::MidiTime start, midi::MidiTime length);
    void setVoicesEnabled(bool enabled);
    int voices() const;
    void stop();

Q_SIGNALS:
    void voicesChanged();

    /// `time` is the position in the song, or empty when nothing plays.
    void positionChanged(std::optional<ems::midi::MidiTime> time);
    void problem(const ems::Problem& problem);
    void deviceOpened();

private:
    void play();
    void playOrPause();
    void showState();
    void showTime(std::optional<midi::MidiTime> time);

    audio::AudioPlayer& m_player;
    bool m_ownsPlayer = false;
    std::optional<Media> m_sound;
    midi::MidiTime m_start{};
    midi::MidiTime m_length{};
    QAction* m_play;
    QAction* m_stop;
    QComboBox* m_voices;
    QLabel* m_time;
    QLabel* m_vibrating;
};

}  // namespace ems::ui
