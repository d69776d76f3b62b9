#include "widgets/common/text_field.h"

#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QScopedValueRollback>

namespace ems::ui {

TextField::TextField(QWidget* parent) : QPlainTextEdit(parent) {
    setTabChangesFocus(true);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_setting)
            Q_EMIT textEdited(text());
    });
}

QString TextField::text() const {
    QString raw = document()->toRawText();
    return raw.replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

bool TextField::setText(const QString& newText) {
    const QString old = text();
    if (newText == old)
        return false;
    const QScopedValueRollback setting(m_setting, true);
    const qsizetype head = std::ranges::mismatch(old, newText).in1 - old.begin();
    const qsizetype tail =
        std::mismatch(old.rbegin(), old.rend() - head, newText.rbegin(), newText.rend() - head).first -
        old.rbegin();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(old.size() - tail), QTextCursor::KeepAnchor);
    insert(cursor, newText.sliced(head, newText.size() - head - tail));
    return true;
}

/// The base class is never called: Qt 6.4 reads the first of the data's formats, and an empty clipboard has
/// none.
void TextField::insertFromMimeData(const QMimeData* source) {
    const QString pasted = source ? source->text() : QString();
    if (pasted.isEmpty() || isReadOnly())
        return;
    if (text().size() - textCursor().selectedText().size() + pasted.size() <= kMaxCharacters) {
        insert(textCursor(), pasted);
        return;
    }
    auto* refusal = new QMessageBox(
        QMessageBox::Warning, tr("Paste"),
        tr("Nothing was pasted: this field holds at most %L1 characters.").arg(kMaxCharacters),
        QMessageBox::Ok, this);
    refusal->setAttribute(Qt::WA_DeleteOnClose);
    refusal->open();
}

/// A field without a history of its own leaves Undo and Redo to its dialog.
void TextField::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction* action : menu->actions())
        if (action->objectName() == u"edit-undo" || action->objectName() == u"edit-redo")
            action->setVisible(isUndoRedoEnabled());
    menu->popup(event->globalPos());
}

void TextField::insert(QTextCursor cursor, const QString& inserted) {
    // Word wrapping takes quadratic time in the length of a word.
    constexpr int kMaxWrappedAtWords = 4000;
    if (document()->characterCount() + inserted.size() > kMaxWrappedAtWords)
        setWordWrapMode(QTextOption::WrapAnywhere);
    cursor.insertText(inserted);
    setTextCursor(cursor);
}

}  // namespace ems::ui
