#include "widgets/editors/melody/tune_document.h"

#include <QUndoStack>

namespace ems::ui {

class TuneDocument::StateCommand : public QUndoCommand {
public:
    StateCommand(TuneDocument& document, const QString& name, State after, bool continues)
        : QUndoCommand(name), m_document(document), m_before(document.m_state), m_after(std::move(after)),
          m_continues(continues) {}

    void undo() override { applyState(m_before); }
    void redo() override { applyState(m_after); }
    int id() const override { return 0; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = static_cast<const StateCommand&>(*other);
        if (!next.m_continues)
            return false;
        m_after = next.m_after;
        setObsolete(m_after.hasSameContent(m_before));
        return true;
    }

private:
    void applyState(const State& state) {
        m_document.endMergeGroup();
        m_document.restore(state);
    }

    TuneDocument& m_document;
    State m_before;
    State m_after;
    bool m_continues;
};

TuneDocument::TuneDocument(Melody given, QObject* parent)
    : QObject(parent), m_originalMelody(std::move(given)),
      m_originalText(m_originalMelody.imelody.empty() ? melody::writeDraft({})
                                                      : melody::draftTextOf(m_originalMelody.imelody)),
      m_history(new QUndoStack(this)) {
    restore({m_originalText});
}

bool TuneDocument::isEdited() const {
    return text() != m_originalText ||
           (m_draft.ambiguous && reading() && reading() != melody::guessOctavePrefixScope(text()));
}

Melody TuneDocument::result() const {
    if (!isEdited())
        return m_originalMelody;
    return {isValid() ? melody::writeIMelody(m_tune) : text()};
}

void TuneDocument::select(melody::ItemRange selection) {
    selection = bounded(selection);
    if (std::exchange(m_state.selection, selection) != selection)
        Q_EMIT selectionChanged();
}

void TuneDocument::setTune(const QString& step, const melody::Tune& tune, melody::ItemRange selection,
                           MergeGroup mergeGroup) {
    if (isValid() && tune != m_tune)
        recordEdit(step, {melody::writeDraft(tune), reading(), selection}, mergeGroup);
}

void TuneDocument::setText(std::string text) {
    recordEdit(tr("Typing"), {std::move(text), reading(), selection()}, MergeGroup::Typing);
}

void TuneDocument::setReading(std::optional<melody::OctavePrefixScope> reading) {
    recordEdit(tr("Octave Reading"), {text(), reading, selection()}, MergeGroup::None);
}

void TuneDocument::recordEdit(const QString& step, State next, MergeGroup mergeGroup) {
    if (next.hasSameContent(m_state))
        return;
    const int steps = m_history->index();
    m_history->push(new StateCommand(*this, step, std::move(next),
                                     mergeGroup != MergeGroup::None && mergeGroup == m_mergeGroup));
    // A merged step that returns to its start is removed; later edits must not merge into the step before it.
    m_mergeGroup = m_history->index() < steps ? MergeGroup::None : mergeGroup;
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

melody::ItemRange TuneDocument::bounded(melody::ItemRange selection) const {
    return {std::min(selection.begin, m_timeline.size()), std::min(selection.end, m_timeline.size())};
}

}  // namespace ems::ui
