#include "widgets/editors/melody/note_pen.h"

#include "core/platform/translation/language.h"

namespace ems::ui {

using melody::Selection;

NotePen::NotePen(TuneDocument& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &TuneDocument::changed, this, &NotePen::takeLengthOfSelection);
    connect(&document, &TuneDocument::selectionChanged, this, &NotePen::takeLengthOfSelection);
}

Selection NotePen::target() const {
    const Selection selection = m_document.selection();
    return selection.empty() && selection.begin > 0 ? Selection::of(selection.begin - 1) : selection;
}

void NotePen::pick(Selection items) {
    m_document.endRun();
    m_document.select(items);
    sound(items);
}

void NotePen::enter(const melody::Command& command) {
    const std::size_t place = m_document.selection().end;
    melody::Tune tune = m_document.tune();
    melody::insertItem(tune, place, command);
    m_document.setTune(tr("Insert"), tune, Selection::at(place + 1));
    sound(Selection::of(place));
}

void NotePen::enterLetter(int semitone) {
    int key = melody::keyOf(melody::kDefaultOctave, semitone);
    for (std::size_t i = m_document.selection().end; i-- > 0;) {
        if (const melody::Note* before = m_document.timeline().noteAt(i)) {
            key = melody::nearestKey(semitone, before->key);
            break;
        }
    }
    enter(melody::Note{key, m_length});
}

void NotePen::setDuration(int duration) {
    m_length.duration = duration;
    melody::Tune tune = m_document.tune();
    melody::setDuration(tune, m_document.selection(), duration);
    m_document.setTune(tr("Length"), tune, m_document.selection());
    Q_EMIT lengthChanged();
}

void NotePen::setSpecifier(melody::Specifier specifier) {
    m_length.specifier = specifier;
    melody::Tune tune = m_document.tune();
    melody::setSpecifier(tune, m_document.selection(), specifier);
    m_document.setTune(tr("Length"), tune, m_document.selection());
    Q_EMIT lengthChanged();
}

void NotePen::dragLength(melody::Length length) {
    melody::Tune tune = m_document.tune();
    melody::setDuration(tune, m_document.selection(), length.duration);
    melody::setSpecifier(tune, m_document.selection(), length.specifier);
    m_document.setTune(tr("Length"), tune, m_document.selection(), TuneDocument::Run::Drag);
}

void NotePen::transpose(Selection items, int semitones, TuneDocument::Run run) {
    melody::Tune tune = m_document.tune();
    if (const auto moved = melody::transpose(tune, items, semitones); !moved) {
        Q_EMIT refused(translated(moved.error().cause));
        return;
    }
    m_document.setTune(tr("Transpose"), tune, m_document.selection(), run);
    sound(items);
}

void NotePen::erase(Selection items) {
    melody::Tune tune = m_document.tune();
    melody::eraseItems(tune, items);
    m_document.setTune(tr("Delete"), tune, Selection::at(items.begin));
}

void NotePen::duplicate() {
    const Selection items = target();
    melody::Tune tune = m_document.tune();
    melody::duplicateItems(tune, items);
    m_document.setTune(tr("Duplicate"), tune, {items.end, items.end + items.size()});
    sound(m_document.selection());
}

void NotePen::setRepeat(const std::optional<melody::Repeat>& repeat, TuneDocument::Run run) {
    Selection selection = m_document.selection();
    const auto passage = m_document.timeline().passageAround(selection);
    if (!passage && selection.empty())
        selection = {0, m_document.timeline().size()};
    melody::Tune tune = m_document.tune();
    melody::setRepeat(tune, passage ? passage->items : selection, repeat);
    m_document.setTune(tr("Repeat"), tune, selection, run);
}

void NotePen::takeLengthOfSelection() {
    const Selection selection = m_document.selection();
    if (selection.empty())
        return;
    m_length = melody::lengthOf(m_document.timeline()[selection.end - 1].command).value_or(m_length);
    Q_EMIT lengthChanged();
}

void NotePen::sound(Selection items) {
    if (const melody::Note* note = m_document.timeline().noteAt(items.begin); note && items.size() == 1)
        Q_EMIT sounded(note->key);
}

}  // namespace ems::ui
