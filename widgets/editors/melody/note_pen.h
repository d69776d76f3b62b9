#pragma once

#include "widgets/editors/melody/tune_document.h"

namespace ems::ui {

/// Edits a document at its selection, for the roll and the tools alike. It holds the length of new notes.
class NotePen : public QObject {
    Q_OBJECT

public:
    explicit NotePen(TuneDocument& document, QObject* parent = nullptr);

    TuneDocument& document() const { return m_document; }

    /// That of the last note or rest selected, or the last one chosen.
    melody::Length length() const { return m_length; }

    /// The selection or, without one, the item before the cursor.
    melody::Selection target() const;

    /// Selects, and sounds a single note.
    void pick(melody::Selection items);

    /// After the selection, leaving the cursor behind the new item.
    void enter(const melody::Command& command);

    /// In the octave that brings it nearest to the note before.
    void enterLetter(int semitone);

    /// For new notes, and for those that are selected.
    void setDuration(int duration);
    void setSpecifier(melody::Specifier specifier);
    void dragLength(melody::Length length);

    void transpose(melody::Selection items, int semitones, TuneDocument::Run run = TuneDocument::Run::None);
    void erase(melody::Selection items);
    void duplicate();

    /// Changes or ends the repeat that the selection is in. Outside one, repeats the selection or, without
    /// one, the whole tune.
    void setRepeat(const std::optional<melody::Repeat>& repeat,
                   TuneDocument::Run run = TuneDocument::Run::None);

Q_SIGNALS:
    void lengthChanged();
    void sounded(int key);
    void refused(const QString& why);

private:
    void takeLengthOfSelection();
    void sound(melody::Selection items);

    TuneDocument& m_document;
    melody::Length m_length;
};

}  // namespace ems::ui
