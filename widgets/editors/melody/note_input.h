#pragma once

#include "widgets/editors/melody/tune_document.h"

namespace ems::ui {

/// Edits a document at its selection, for the roll and the tools alike. It holds the length of new notes.
class NoteInput : public QObject {
    Q_OBJECT

public:
    explicit NoteInput(TuneDocument& document, QObject* parent = nullptr);

    TuneDocument& document() const { return m_document; }

    /// The length of the last note or rest selected, or the last length chosen.
    melody::NoteLength length() const { return m_length; }

    /// The selection or, without one, the item before the cursor.
    melody::ItemRange target() const;

    /// Selects `items`, and plays the note if it is a single one.
    void selectAndPlay(melody::ItemRange items);

    /// Inserts after the selection, and leaves the cursor after the new item.
    void insertCommand(const melody::MelodyCommand& command);

    /// Inserts a note in the octave that is nearest to the previous note.
    void insertLetter(int semitone);

    /// For new notes, and for those that are selected.
    void setDuration(int duration);
    void setSpecifier(melody::DurationSpecifier specifier);
    void dragLength(melody::NoteLength length);

    void transpose(melody::ItemRange items, int semitones, UndoMerge merge = UndoMerge::Separate);
    void erase(melody::ItemRange items);
    void duplicate();

    /// Moves the target past the item before or after it.
    void moveTarget(bool forwards);

    /// Moves `items` of `tune`, which during a drag is the tune as it was at the start.
    void move(melody::Tune tune, melody::ItemRange items, std::size_t place, UndoMerge merge);

    /// Changes or ends the repeat that the selection is in. Outside one, repeats the selection or, without
    /// one, the whole tune.
    void setRepeat(const std::optional<melody::Repeat>& repeat, UndoMerge merge = UndoMerge::Separate);

Q_SIGNALS:
    void lengthChanged();
    void noteAuditioned(int key);
    void editRejected(const QString& why);

private:
    void takeLengthOfSelection();
    void playIfSingleNote(melody::ItemRange items);

    TuneDocument& m_document;
    melody::NoteLength m_length;
};

}  // namespace ems::ui
