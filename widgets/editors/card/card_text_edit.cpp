#include "widgets/editors/card/card_text_edit.h"

#include "core/platform/files/files.h"

#include <QFontDatabase>
#include <QRegularExpression>
#include <QTextBlock>

namespace ems::ui {

CardTextEdit::CardTextEdit() {
    setAccessibleName(tr("Text"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFrameShape(QFrame::NoFrame);
    setWordWrapMode(QTextOption::WrapAnywhere);
    setUndoRedoEnabled(false);
    document()->setDocumentMargin(8);
}

void CardTextEdit::setOctets(const std::string& octets) {
    static const QRegularExpression lineEnd(QStringLiteral("\r{0,2}\n|\r"));
    const bool wasEmpty = document()->isEmpty();
    setText(QString::fromStdString(decodeText(QByteArray::fromStdString(octets)).utf8)
                .replace(lineEnd, QStringLiteral("\n")));
    if (wasEmpty)
        moveCursor(QTextCursor::Start);
}

std::string CardTextEdit::octets() const {
    return text().replace(u'\n', QStringLiteral("\r\n")).toStdString();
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
