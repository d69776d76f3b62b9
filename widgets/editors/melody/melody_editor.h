#pragma once

#include "widgets/editors/kit/editor_dialog.h"

#include <set>

namespace ems::audio {
class AudioPlayer;
}

namespace ems::ui {

class MelodyClipboard;
class MelodyNotice;
class NoteInput;
class PianoRoll;
class MelodyTextPanel;
class MelodyTransportBar;
class TuneDocument;

/// Edits a melody as a piano roll and as iMelody text.
class MelodyEditor : public EditorDialog {
    Q_OBJECT

public:
    /// An empty melody starts a new tune. The player must outlive the dialog, which shows its problems.
    MelodyEditor(Melody melody, CostFunction cost, audio::AudioPlayer& player, QWidget* parent = nullptr);

    /// The given melody, octet for octet, unless it was edited; then the shortest text.
    Media media() const override;

protected:
    bool isEdited() const override;

private:
    QWidget* makeViews();
    QWidget* makeBarsField();
    void connectParts(audio::AudioPlayer& player);
    void showMelody();
    void showSelection();
    void showPasteNotes(const Problems& notes);
    void showPlayerProblem(const Problem& problem);

    TuneDocument* m_document;
    NoteInput* m_noteInput;
    MelodyClipboard* m_clipboard;
    PianoRoll* m_roll;
    MelodyTextPanel* m_textPanel;
    MelodyTransportBar* m_transport;
    QLabel* m_hint;
    MelodyNotice* m_soundNotice = nullptr;
    MelodyNotice* m_pasteNotice = nullptr;
    QLabel* m_fitLabel;
    std::set<std::string_view> m_shownProblems;
};

}  // namespace ems::ui
