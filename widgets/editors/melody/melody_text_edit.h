#pragma once

#include "widgets/editors/melody/tune_document.h"

#include <QElapsedTimer>
#include <QPlainTextEdit>

namespace ems::ui {

/// The iMelody text of a document. It follows the document's edits and selection, and marks its problems.
class MelodyTextEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit MelodyTextEdit(TuneDocument& document, QWidget* parent = nullptr);

    void setPlayingItem(std::optional<std::size_t> item);
    void goTo(const Place& place);

Q_SIGNALS:
    /// Typing has added one note.
    void noteTyped(int key);

protected:
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QString shownText() const;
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
    QElapsedTimer m_sinceTyping;
    std::optional<std::size_t> m_playing;
};

}  // namespace ems::ui
