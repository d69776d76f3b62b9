#pragma once

#include "widgets/common/text_field.h"
#include "widgets/editors/melody/tune_document.h"

namespace ems::ui {

/// The iMelody text of a document. It follows the document's edits and selection, and marks its problems.
class MelodyTextEdit : public TextField {
    Q_OBJECT

public:
    explicit MelodyTextEdit(TuneDocument& document, QWidget* parent = nullptr);

    void setPlayingItem(std::optional<std::size_t> item);
    void goTo(const Place& place);

Q_SIGNALS:
    /// Typing has added one note.
    void noteTyped(int key);
    /// A melody that is not iMelody text was pasted or dropped, and is yet to be inserted.
    void melodyPasted(const QString& text);

protected:
    void insertFromMimeData(const QMimeData* source) override;
    void changeEvent(QEvent* event) override;

private:
    QTextCursor cursorOver(melody::SourceRange source) const;
    QTextCursor cursorAt(const Place& place) const;

    void writeTextToDocument();
    void writeSelectionToDocument();
    void readTextFromDocument();
    void readSelectionFromDocument();
    void updateHighlights();

    TuneDocument& m_tune;
    QString m_shown;
    bool m_syncing = false;  ///< Prevents feedback while syncing with the document.
    std::optional<std::size_t> m_playing;
};

}  // namespace ems::ui
