#include "widgets/editors/card/card_text_edit.h"

#include "core/platform/files/files.h"

#include <QFontDatabase>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QTextBlock>

namespace ems::ui {

CardTextEdit::CardTextEdit() {
    setAccessibleName(tr("Text"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFrameShape(QFrame::NoFrame);
    setWordWrapMode(QTextOption::WrapAnywhere);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    document()->setDocumentMargin(8);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_updating)
            Q_EMIT edited();
    });
}

void CardTextEdit::setOctets(const std::string& octets) {
    static const QRegularExpression lineEnd(QStringLiteral("\r{0,2}\n|\r"));
    const QScopedValueRollback setting(m_updating, true);
    const QString old = document()->toRawText();
    const QString text = QString::fromStdString(decodeText(QByteArray::fromStdString(octets)).utf8)
                             .replace(lineEnd, QChar(QChar::ParagraphSeparator));
    if (text == old)
        return;
    const qsizetype head = std::ranges::mismatch(old, text).in1 - old.begin();
    const qsizetype tail =
        std::mismatch(old.rbegin(), old.rend() - head, text.rbegin(), text.rend() - head).first -
        old.rbegin();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(old.size() - tail), QTextCursor::KeepAnchor);
    cursor.insertText(text.sliced(head, text.size() - head - tail));
    setTextCursor(old.isEmpty() ? QTextCursor(document()) : cursor);
}

std::string CardTextEdit::octets() const {
    const QString end = QStringLiteral("\r\n");
    return document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, end)
        .replace(QChar::LineSeparator, end)
        .toStdString();
}

void CardTextEdit::markError(const Place& place) {
    const QTextBlock block = document()->findBlockByNumber(static_cast<int>(place.line.value_or(0)) - 1);
    if (!place.line || !block.isValid()) {
        setExtraSelections({});
        return;
    }
    const QColor red(0xD9, 0x2D, 0x20);
    QTextEdit::ExtraSelection error{QTextCursor(block), {}};
    const int column = static_cast<int>(place.column.value_or(1)) - 1;
    error.cursor.setPosition(block.position() + std::clamp(column, 0, std::max(0, block.length() - 2)));
    error.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    error.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    error.format.setUnderlineColor(red);
    error.format.setBackground(QColor(red.red(), red.green(), red.blue(), 50));
    setExtraSelections({error});
}

void CardTextEdit::goToError() {
    if (const auto marks = extraSelections(); !marks.isEmpty()) {
        QTextCursor cursor(document());
        cursor.setPosition(marks.front().cursor.selectionStart());
        setTextCursor(cursor);
    }
    setFocus();
}

}  // namespace ems::ui
