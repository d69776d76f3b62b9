#include "widgets/editors/melody/tune_document.h"

#include <QUndoStack>

namespace ems::ui {

class TuneDocument::Step : public QUndoCommand {
public:
    Step(TuneDocument& document, const QString& name, State after, bool continues)
        : QUndoCommand(name), m_document(document), m_before(document.m_state), m_after(std::move(after)),
          m_continues(continues) {}

    void undo() override { go(m_before); }
    void redo() override { go(m_after); }
    int id() const override { return 0; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = static_cast<const Step&>(*other);
        if (!next.m_continues)
            return false;
        m_after = next.m_after;
        setObsolete(m_after.saysTheSameAs(m_before));
        return true;
    }

private:
    void go(const State& state) {
        m_document.endRun();
        m_document.restore(state);
    }

    TuneDocument& m_document;
    State m_before;
    State m_after;
    bool m_continues;
};

TuneDocument::TuneDocument(Melody given, QObject* parent)
    : QObject(parent), m_given(std::move(given)),
      m_givenText(m_given.imelody.empty() ? melody::writeDraft({}) : melody::draftTextOf(m_given.imelody)),
      m_history(new QUndoStack(this)) {
    restore({m_givenText});
}

bool TuneDocument::isEdited() const {
    return text() != m_givenText ||
           (m_draft.ambiguous && reading() && reading() != melody::guessOctaveReading(text()));
}

Melody TuneDocument::result() const {
    if (!isEdited())
        return m_given;
    return {isReadable() ? melody::writeIMelody(m_tune) : text()};
}

void TuneDocument::select(melody::Selection selection) {
    selection = bounded(selection);
    if (std::exchange(m_state.selection, selection) != selection)
        Q_EMIT selectionChanged();
}

void TuneDocument::setTune(const QString& step, const melody::Tune& tune, melody::Selection selection,
                           Run run) {
    if (isReadable() && tune != m_tune)
        record(step, {melody::writeDraft(tune), reading(), selection}, run);
}

void TuneDocument::setText(std::string text) {
    record(tr("Typing"), {std::move(text), reading(), selection()}, Run::Typing);
}

void TuneDocument::setReading(std::optional<melody::OctaveReading> reading) {
    record(tr("Octave Reading"), {text(), reading, selection()}, Run::None);
}

void TuneDocument::record(const QString& step, State next, Run run) {
    if (next.saysTheSameAs(m_state))
        return;
    const int steps = m_history->index();
    m_history->push(new Step(*this, step, std::move(next), run != Run::None && run == m_run));
    // A run that has come back to its start is gone, and the rest of it must not join the step before.
    m_run = m_history->index() < steps ? Run::None : run;
}

void TuneDocument::restore(const State& state) {
    m_state = state;
    m_draft = melody::readDraft(state.text, state.reading);
    if (m_draft.tune) {
        m_tune = *m_draft.tune;
        m_timeline = melody::Timeline(m_tune);
    }
    m_state.selection = bounded(state.selection);
    Q_EMIT changed();
}

melody::Selection TuneDocument::bounded(melody::Selection selection) const {
    return {std::min(selection.begin, m_timeline.size()), std::min(selection.end, m_timeline.size())};
}

}  // namespace ems::ui
