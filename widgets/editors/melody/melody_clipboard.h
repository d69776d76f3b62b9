#pragma once

#include "widgets/editors/melody/note_input.h"

class QMimeData;

namespace ems::ui {

/// Cuts, copies and pastes the items of a melody. They go to the clipboard as a whole iMelody.
class MelodyClipboard : public QObject {
    Q_OBJECT

public:
    explicit MelodyClipboard(NoteInput& noteInput, QObject* parent = nullptr);

    /// Whether `data` holds a melody that would not be valid among the notes of the text.
    static bool needsConversion(const QMimeData& data);

    void copy();
    void cut();
    /// Replaces the selection. If that is every item, or the text has an error, the header is replaced too.
    void paste(const QString& text);

Q_SIGNALS:
    /// What was changed on the way in, or the error why nothing was pasted. Empty if all went in as it was.
    void pasted(const ems::Problems& notes);

private:
    Result<void> insert(const QString& text, Problems& notes);

    NoteInput& m_noteInput;
    TuneDocument& m_document;
};

}  // namespace ems::ui
