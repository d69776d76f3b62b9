#pragma once

#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

#include <set>

class QDialogButtonBox;

namespace ems::audio {
class Player;
}

namespace ems::ui {

class MelodyNotice;
class NotePen;
class PianoRoll;
class TextPanel;
class Transport;
class TuneDocument;

/// Edits a melody as a piano roll and as iMelody text.
class MelodyEditor : public ObjectDialog {
    Q_OBJECT

public:
    /// An empty melody starts a new tune. The player must outlive the dialog, which shows its problems.
    MelodyEditor(Melody melody, CostFunction cost, audio::Player& player, QWidget* parent = nullptr);

    /// The given melody, octet for octet, unless it was edited; then the shortest text.
    Media media() const override;

    /// Refuses a text that has an error or no notes, and asks before edits are thrown away.
    void done(int result) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeHeader();
    QWidget* makeViews();
    QLayout* makeFooter();
    void connectParts();
    void shareHistory();
    void showResult();
    void showSelection();
    void showPlayerProblem(const Problem& problem);

    audio::Player& m_player;
    TuneDocument* m_document;
    NotePen* m_pen;
    PianoRoll* m_roll;
    TextPanel* m_textPanel;
    Transport* m_transport;
    QLabel* m_hint;
    MelodyNotice* m_soundNotice = nullptr;
    CostLabel* m_cost;
    QLabel* m_verdict;
    QDialogButtonBox* m_buttons;
    std::set<std::string_view> m_toldProblems;
};

}  // namespace ems::ui
