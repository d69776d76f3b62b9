#pragma once

#include "widgets/editors/melody/tune_document.h"

#include <QElapsedTimer>
#include <QPlainTextEdit>

namespace ems::ui {

/// The iMelody text of a document. It follows the document's edits and selection, and marks its problems.
class MelodyText : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit MelodyText(TuneDocument& document, QWidget* parent = nullptr);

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
    QTextCursor cursorOver(melody::Source source) const;
    QTextCursor cursorAt(const Place& place) const;

    void sendText();
    void sendSelection();
    void takeText();
    void takeSelection();
    void mark();

    TuneDocument& m_tune;
    QString m_shown;
    bool m_busy = false;  ///< A change is on its way to or from the document, and must not come back.
    QElapsedTimer m_sinceTyping;
    std::optional<std::size_t> m_playing;
};

}  // namespace ems::ui
