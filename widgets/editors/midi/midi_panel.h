#pragma once

#include "core/media/audio/playback/player.h"
#include "widgets/editors/kit/object_dialog.h"
#include "widgets/editors/midi/arrangement.h"

class QDoubleSpinBox;
class QListWidget;
class QPushButton;
class QSpinBox;
class QUndoStack;

namespace ems::ui {

class ChannelList;
class MidiPlaybackBar;

/// Prepares a MIDI file for handsets: the priority of its channels, and what to leave out.
class MidiPanel : public ObjectDialog {
    Q_OBJECT

public:
    /// `player` must outlive the panel.
    MidiPanel(Midi midi, CostFunction cost, audio::AudioPlayer& player, QWidget* parent = nullptr);

    /// The given file until something is edited; a Melody after "Make a Melody".
    Media media() const override;

    void done(int result) override;
    void reject() override;

Q_SIGNALS:
    /// What is shown, and media(), have caught up with the last edit.
    void arranged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeTopBar();
    QLayout* makeControls();
    QLayout* makeProblems();
    QLayout* makeFooter();
    void connectControls();

    void recordChoices(const MidiChoices& choices, int gesture = 0);
    void moveChannel(int channel, int row, int gesture);
    void toggleChannel(int channel);
    void setRange(midi::Tick from, midi::Tick to, int gesture);
    void fit();

    MidiRequest request() const;
    void rearrange();
    void showArrangement(MidiArrangement arrangement);
    void showChoices();
    void showChannelActions();
    void showProblems();
    midi::ChannelPriority order() const;

    std::shared_ptr<const Midi> m_originalMidi;
    CostFunction m_cost;
    MidiChoices m_choices;
    MidiArrangement m_arrangement;
    std::optional<Problem> m_playerProblem;
    LatestJob<MidiArrangement> m_job;
    bool m_acceptWhenCurrent = false;

    QUndoStack* m_history;
    MidiPlaybackBar* m_playbackBar;
    ChannelList* m_channels;
    QWidget* m_controls;
    QAction* m_raise;
    QAction* m_lower;
    QPushButton* m_computeMip;
    QDoubleSpinBox* m_from;
    QDoubleSpinBox* m_to;
    QSpinBox* m_budget;
    QPushButton* m_fit;
    QPushButton* m_makeMelody;
    QLabel* m_problemsHeading;
    QListWidget* m_problems;
    CostLabel* m_costLabel;
    QPushButton* m_ok = nullptr;
};

}  // namespace ems::ui
