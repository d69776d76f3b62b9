#include "widgets/editors/melody/tune_document.h"

namespace ems::ui {

TuneDocument::TuneDocument(Melody given, EditHistory& history, QObject* parent)
    : QObject(parent), m_originalMelody(std::move(given)),
      m_originalText(m_originalMelody.imelody.empty() ? melody::writeDraft({})
                                                      : melody::draftTextOf(m_originalMelody.imelody)),
      m_history(history) {
    restore({m_originalText});
    m_state.beatsPerBar = melody::guessBeatsPerBar(m_timeline);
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
                           UndoMerge merge) {
    if (isValid() && tune != m_tune)
        recordEdit(step, {melody::writeDraft(tune, beatsPerBar()), reading(), selection, beatsPerBar()},
                   merge);
}

void TuneDocument::setText(std::string text) {
    recordEdit(tr("Typing"), {std::move(text), reading(), selection(), beatsPerBar()}, UndoMerge::Continuous);
}

void TuneDocument::replaceTune(const QString& step, const melody::Tune& tune) {
    const melody::Timeline items(tune);
    const int beats = melody::guessBeatsPerBar(items);
    recordEdit(step, {melody::writeDraft(tune, beats), {}, melody::ItemRange::at(items.size()), beats},
               UndoMerge::Separate);
}

void TuneDocument::setBeatsPerBar(int beats) {
    recordEdit(tr("Bars"), {text(), reading(), selection(), beats}, UndoMerge::Continuous);
}

void TuneDocument::setReading(std::optional<melody::OctavePrefixScope> reading) {
    recordEdit(tr("Octave Reading"), {text(), reading, selection(), beatsPerBar()}, UndoMerge::Separate);
}

void TuneDocument::recordEdit(const QString& step, State next, UndoMerge merge) {
    m_history.record(step, m_state, std::move(next), std::bind_front(&TuneDocument::restore, this), merge);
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
