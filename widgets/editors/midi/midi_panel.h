#pragma once

#include "core/media/audio/playback/player.h"
#include "widgets/editors/kit/editor_dialog.h"
#include "widgets/editors/midi/arrangement.h"

class QDoubleSpinBox;

namespace ems::ui {

class ChannelList;
class MidiPlaybackBar;
class NoteList;

/// Prepares a MIDI file for handsets: the priority of its channels, and what to leave out.
class MidiPanel : public EditorDialog {
    Q_OBJECT

public:
    /// `player` must outlive the panel.
    MidiPanel(Midi midi, CostFunction cost, audio::AudioPlayer& player, QWidget* parent = nullptr);

    /// The given file until something is edited; a Melody after "Make a Melody".
    Media media() const override;

protected:
    bool isEdited() const override { return m_choices != MidiChoices{}; }
    bool isBusy() const override { return !m_job.isCurrent(); }
    void fitTo(int segments) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    QLayout* makeControls();
    void connectControls();

    void recordChoices(const QString& name, const MidiChoices& choices,
                       UndoMerge merge = UndoMerge::Separate);
    void moveChannel(int channel, int row, UndoMerge merge);
    void moveCurrentChannel(int by);
    void toggleChannel(int channel);
    void setRange(midi::Tick from, midi::Tick to);

    MidiRequest request() const;
    void rearrange();
    void showArrangement(MidiArrangement arrangement);
    void showChoices();
    void showChannelActions();
    void showProblems();
    midi::ChannelPriority order() const;

    std::shared_ptr<const Midi> m_originalMidi;
    MidiChoices m_choices;
    MidiArrangement m_arrangement;
    std::optional<Problem> m_playerProblem;
    LatestJob<MidiArrangement> m_job;

    MidiPlaybackBar* m_playbackBar;
    ChannelList* m_channels;
    QWidget* m_controls;
    QWidget* m_fit = nullptr;
    QAction* m_raise;
    QAction* m_lower;
    QPushButton* m_computeMip;
    QDoubleSpinBox* m_from;
    QDoubleSpinBox* m_to;
    QPushButton* m_makeMelody;
    QLabel* m_problemsHeading;
    NoteList* m_problems;
};

}  // namespace ems::ui
