#pragma once

#include "core/content/melody/draft.h"
#include "core/content/melody/timeline.h"
#include "core/sms/message/object.h"
#include "widgets/editors/kit/edit_history.h"

namespace ems::ui {

/// The melody that is being edited, with its selection. The text is authoritative: an edit
/// of the tune regenerates it.
class TuneDocument : public QObject {
    Q_OBJECT

public:
    TuneDocument(Melody given, EditHistory& history, QObject* parent = nullptr);

    const std::string& text() const { return m_state.text; }
    std::optional<melody::OctavePrefixScope> reading() const { return m_state.reading; }
    melody::ItemRange selection() const { return m_state.selection; }
    int beatsPerBar() const { return m_state.beatsPerBar; }
    const melody::MelodyDraft& draft() const { return m_draft; }

    bool isValid() const { return m_draft.tune.has_value(); }
    bool hasItems() const { return isValid() && m_timeline.size() > 0; }
    bool isEdited() const;

    /// While the text has an error, these are of the last text that had none.
    const melody::Tune& tune() const { return m_tune; }
    const melody::Timeline& timeline() const { return m_timeline; }

    /// The given octets until there is an edit, then the shortest text. A text with an error stays as typed.
    Melody result() const;

    void select(melody::ItemRange selection);

    /// Does nothing while the text has an error, since it would be lost.
    void setTune(const QString& step, const melody::Tune& tune, melody::ItemRange selection,
                 UndoMerge merge = UndoMerge::Separate);
    void setText(std::string text);

    /// Replaces the text, even one with an error, and guesses its bars anew.
    void replaceTune(const QString& step, const melody::Tune& tune);

    /// It can be undone, but is no part of the melody. The text is folded to match at the next edit.
    void setBeatsPerBar(int beats);

    /// With no value, the reading is guessed from the text.
    void setReading(std::optional<melody::OctavePrefixScope> reading);

Q_SIGNALS:
    /// The selection may have changed with it.
    void changed();
    void selectionChanged();

private:
    struct State {
        std::string text;
        std::optional<melody::OctavePrefixScope> reading;
        melody::ItemRange selection;
        int beatsPerBar = melody::kDefaultBeatsPerBar;

        bool hasSameContent(const State& other) const {
            return text == other.text && reading == other.reading && beatsPerBar == other.beatsPerBar;
        }
    };

    void recordEdit(const QString& step, State next, UndoMerge merge);
    void restore(const State& state);
    melody::ItemRange bounded(melody::ItemRange selection) const;

    Melody m_originalMelody;
    std::string m_originalText;
    State m_state;
    melody::MelodyDraft m_draft;
    melody::Tune m_tune;
    melody::Timeline m_timeline;
    EditHistory& m_history;
};

}  // namespace ems::ui
