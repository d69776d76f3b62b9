#pragma once

#include "core/content/melody/draft.h"
#include "core/content/melody/timeline.h"
#include "core/sms/message/object.h"

#include <QObject>

class QUndoStack;

namespace ems::ui {

/// The melody that is being edited, with its selection and its one history. The text is what counts: an edit
/// of the tune writes it anew.
class TuneDocument : public QObject {
    Q_OBJECT

public:
    /// Edits of one kind that follow each other are one step of the history.
    enum class Run : std::uint8_t { None, Typing, Drag, Name, Composer, Tempo, Volume, Passes };

    explicit TuneDocument(Melody given, QObject* parent = nullptr);

    const std::string& text() const { return m_state.text; }
    std::optional<melody::OctaveReading> reading() const { return m_state.reading; }
    melody::Selection selection() const { return m_state.selection; }
    const melody::Draft& draft() const { return m_draft; }
    QUndoStack& history() const { return *m_history; }

    bool isReadable() const { return m_draft.tune.has_value(); }
    bool hasItems() const { return isReadable() && m_timeline.size() > 0; }
    bool isEdited() const;

    /// While the text has an error, these are of the last text that had none.
    const melody::Tune& tune() const { return m_tune; }
    const melody::Timeline& timeline() const { return m_timeline; }

    /// The given octets until there is an edit, then the shortest text. A text with an error stays as typed.
    Melody result() const;

    void select(melody::Selection selection);

    /// Does nothing while the text has an error, since it would be lost.
    void setTune(const QString& step, const melody::Tune& tune, melody::Selection selection,
                 Run run = Run::None);
    void setText(std::string text);

    /// None leaves it to the guess.
    void setReading(std::optional<melody::OctaveReading> reading);

    /// Makes the next edit a step of its own.
    void endRun() { m_run = Run::None; }

Q_SIGNALS:
    /// The selection may have changed with it.
    void changed();
    void selectionChanged();

private:
    struct State {
        std::string text;
        std::optional<melody::OctaveReading> reading;
        melody::Selection selection;

        bool saysTheSameAs(const State& other) const {
            return text == other.text && reading == other.reading;
        }
    };
    class Step;

    void record(const QString& step, State next, Run run);
    void restore(const State& state);
    melody::Selection bounded(melody::Selection selection) const;

    Melody m_given;
    std::string m_givenText;
    State m_state;
    melody::Draft m_draft;
    melody::Tune m_tune;
    melody::Timeline m_timeline;
    QUndoStack* m_history;
    Run m_run = Run::None;
};

}  // namespace ems::ui
