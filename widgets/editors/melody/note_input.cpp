#include "widgets/editors/melody/note_input.h"

#include "core/platform/translation/language.h"

namespace ems::ui {

using melody::ItemRange;

NoteInput::NoteInput(TuneDocument& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &TuneDocument::changed, this, &NoteInput::takeLengthOfSelection);
    connect(&document, &TuneDocument::selectionChanged, this, &NoteInput::takeLengthOfSelection);
}

ItemRange NoteInput::target() const {
    const ItemRange selection = m_document.selection();
    return selection.empty() && selection.begin > 0 ? ItemRange::of(selection.begin - 1) : selection;
}

void NoteInput::selectAndPlay(ItemRange items) {
    m_document.select(items);
    playIfSingleNote(items);
}

void NoteInput::insertCommand(const melody::MelodyCommand& command) {
    const std::size_t place = m_document.selection().end;
    melody::Tune tune = m_document.tune();
    melody::insertItem(tune, place, command);
    m_document.setTune(tr("Insert"), tune, ItemRange::at(place + 1));
    playIfSingleNote(ItemRange::of(place));
}

void NoteInput::insertLetter(int semitone) {
    int key = melody::keyOf(melody::kDefaultOctave, semitone);
    for (std::size_t i = m_document.selection().end; i-- > 0;) {
        if (const melody::Note* before = m_document.timeline().noteAt(i)) {
            key = melody::nearestKey(semitone, before->key);
            break;
        }
    }
    insertCommand(melody::Note{key, m_length});
}

void NoteInput::setDuration(int duration) {
    m_length.duration = duration;
    melody::Tune tune = m_document.tune();
    melody::setDuration(tune, m_document.selection(), duration);
    m_document.setTune(tr("Length"), tune, m_document.selection());
    Q_EMIT lengthChanged();
}

void NoteInput::setSpecifier(melody::DurationSpecifier specifier) {
    m_length.specifier = specifier;
    melody::Tune tune = m_document.tune();
    melody::setSpecifier(tune, m_document.selection(), specifier);
    m_document.setTune(tr("Length"), tune, m_document.selection());
    Q_EMIT lengthChanged();
}

void NoteInput::dragLength(melody::NoteLength length) {
    melody::Tune tune = m_document.tune();
    melody::setDuration(tune, m_document.selection(), length.duration);
    melody::setSpecifier(tune, m_document.selection(), length.specifier);
    m_document.setTune(tr("Length"), tune, m_document.selection(), UndoMerge::Continuous);
}

void NoteInput::transpose(ItemRange items, int semitones, UndoMerge merge) {
    melody::Tune tune = m_document.tune();
    if (const auto moved = melody::transpose(tune, items, semitones); !moved) {
        Q_EMIT editRejected(translated(moved.error().cause));
        return;
    }
    m_document.setTune(tr("Transpose"), tune, m_document.selection(), merge);
    playIfSingleNote(items);
}

void NoteInput::erase(ItemRange items) {
    melody::Tune tune = m_document.tune();
    melody::eraseItems(tune, items);
    m_document.setTune(tr("Delete"), tune, ItemRange::at(items.begin));
}

void NoteInput::duplicate() {
    const ItemRange items = target();
    melody::Tune tune = m_document.tune();
    melody::duplicateItems(tune, items);
    m_document.setTune(tr("Duplicate"), tune, {items.end, items.end + items.size()});
    playIfSingleNote(m_document.selection());
}

void NoteInput::moveTarget(bool forwards) {
    const ItemRange items = target();
    if (forwards ? items.end < m_document.timeline().size() : items.begin > 0)
        move(m_document.tune(), items, forwards ? items.end + 1 : items.begin - 1, UndoMerge::Separate);
}

void NoteInput::move(melody::Tune tune, ItemRange items, std::size_t place, UndoMerge merge) {
    const ItemRange moved = melody::moveItems(tune, items, place);
    m_document.setTune(tr("Move"), tune, moved, merge);
    // Passing an equal note changes only the selection.
    m_document.select(moved);
}

void NoteInput::setRepeat(const std::optional<melody::Repeat>& repeat, UndoMerge merge) {
    ItemRange selection = m_document.selection();
    const auto passage = m_document.timeline().repeatContaining(selection);
    if (!passage && selection.empty())
        selection = {0, m_document.timeline().size()};
    melody::Tune tune = m_document.tune();
    melody::setRepeat(tune, passage ? passage->items : selection, repeat);
    m_document.setTune(tr("Repeat"), tune, selection, merge);
}

void NoteInput::takeLengthOfSelection() {
    const ItemRange selection = m_document.selection();
    if (selection.empty())
        return;
    m_length = melody::lengthOf(m_document.timeline()[selection.end - 1].command).value_or(m_length);
    Q_EMIT lengthChanged();
}

void NoteInput::playIfSingleNote(ItemRange items) {
    if (const melody::Note* note = m_document.timeline().noteAt(items.begin); note && items.size() == 1)
        Q_EMIT noteAuditioned(note->key);
}

}  // namespace ems::ui
