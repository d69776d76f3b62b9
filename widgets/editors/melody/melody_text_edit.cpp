#include "widgets/editors/melody/melody_text_edit.h"

#include "widgets/editors/melody/melody_clipboard.h"

#include <QFontDatabase>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QTextBlock>

namespace ems::ui {
namespace {

QTextCharFormat problemFormat(Severity severity) {
    QTextCharFormat format;
    format.setBackground(severity == Severity::Error ? QColor(200, 40, 35) : QColor(255, 205, 90));
    format.setForeground(severity == Severity::Error ? Qt::white : Qt::black);
    format.setFontUnderline(true);
    return format;
}

QTextCharFormat highlightFormat(QColor color, int alpha) {
    color.setAlpha(alpha);
    QTextCharFormat format;
    format.setBackground(color);
    return format;
}

}  // namespace

MelodyTextEdit::MelodyTextEdit(TuneDocument& document, QWidget* parent)
    : TextField(parent), m_tune(document) {
    setAccessibleName(tr("iMelody text"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setWordWrapMode(QTextOption::WrapAnywhere);
    setUndoRedoEnabled(false);
    readTextFromDocument();

    connect(this, &QPlainTextEdit::textChanged, this, &MelodyTextEdit::writeTextToDocument);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &MelodyTextEdit::writeSelectionToDocument);
    connect(this, &QPlainTextEdit::selectionChanged, this, &MelodyTextEdit::writeSelectionToDocument);
    connect(&m_tune, &TuneDocument::changed, this, &MelodyTextEdit::readTextFromDocument);
    connect(&m_tune, &TuneDocument::selectionChanged, this, &MelodyTextEdit::readSelectionFromDocument);
}

void MelodyTextEdit::setPlayingItem(std::optional<std::size_t> item) {
    if (std::exchange(m_playing, item) != item)
        updateHighlights();
}

void MelodyTextEdit::goTo(const Place& place) {
    setTextCursor(cursorAt(place));
    setFocus();
}

void MelodyTextEdit::insertFromMimeData(const QMimeData* source) {
    if (source && MelodyClipboard::needsConversion(*source))
        Q_EMIT melodyPasted(source->text());
    else
        TextField::insertFromMimeData(source);
}

void MelodyTextEdit::changeEvent(QEvent* event) {
    TextField::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        updateHighlights();
}

QTextCursor MelodyTextEdit::cursorOver(melody::SourceRange source) const {
    const auto positionOf = [this](std::size_t offset) {
        const qsizetype units = QString::fromStdString(m_tune.text().substr(0, offset)).size();
        return static_cast<int>(std::min(units, m_shown.size()));
    };
    QTextCursor cursor(document());
    cursor.setPosition(positionOf(source.begin));
    cursor.setPosition(positionOf(source.end), QTextCursor::KeepAnchor);
    return cursor;
}

QTextCursor MelodyTextEdit::cursorAt(const Place& place) const {
    const int number = std::min(static_cast<int>(place.line.value_or(1)), blockCount());
    const QTextBlock block = document()->findBlockByNumber(number - 1);
    const QString line = block.text();
    int units = 0;
    for (std::size_t column = 1; column < place.column.value_or(1) && units < line.size(); ++column)
        units += line[units].isHighSurrogate() ? 2 : 1;
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + std::min(units, block.length() - 1));
    return cursor;
}

void MelodyTextEdit::writeTextToDocument() {
    if (m_syncing || text() == m_shown)
        return;
    m_shown = text();
    const std::size_t items = m_tune.timeline().size();
    {
        const QScopedValueRollback syncing(m_syncing, true);
        m_tune.setText(m_shown.toStdString());
    }
    writeSelectionToDocument();
    updateHighlights();
    const melody::Note* note = m_tune.timeline().noteAt(m_tune.selection().end - 1);
    if (note && m_tune.timeline().size() == items + 1)
        Q_EMIT noteTyped(note->key);
}

void MelodyTextEdit::writeSelectionToDocument() {
    // While typing, cursorPositionChanged() is emitted before textChanged().
    if (m_syncing || !m_tune.isValid() || text() != m_shown)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    const auto offsetOf = [this](int position) -> std::size_t {
        return m_shown.left(position).toUtf8().size();
    };
    const QTextCursor cursor = textCursor();
    m_tune.select(
        m_tune.timeline().selectionOf({offsetOf(cursor.selectionStart()), offsetOf(cursor.selectionEnd())}));
    updateHighlights();
}

void MelodyTextEdit::readTextFromDocument() {
    if (m_syncing)
        return;
    if (const QScopedValueRollback syncing(m_syncing, true); setText(QString::fromStdString(m_tune.text()))) {
        m_shown = text();
        // After an undo in the header, or back to a text with an error, there are no notes to select.
        const auto notes = cursorOver({0, melody::startOfNotes(m_tune.text())}).position();
        if (!m_tune.isValid() || (hasFocus() && textCursor().position() < notes)) {
            updateHighlights();
            return;
        }
    }
    readSelectionFromDocument();
}

void MelodyTextEdit::readSelectionFromDocument() {
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    if (m_tune.hasItems()) {
        setTextCursor(cursorOver(m_tune.timeline().sourceOf(m_tune.selection())));
    } else if (m_tune.isValid()) {
        const std::size_t start = melody::startOfNotes(m_tune.text());
        setTextCursor(cursorOver({start, start}));
    }
    updateHighlights();
}

void MelodyTextEdit::updateHighlights() {
    const melody::Timeline& timeline = m_tune.timeline();
    QList<QTextEdit::ExtraSelection> marks;
    const auto highlight = [&](melody::ItemRange items, const QTextCharFormat& format) {
        if (m_tune.isValid() && !items.empty() && items.end <= timeline.size())
            marks.append({cursorOver(timeline.sourceOf(items)), format});
    };
    highlight(m_tune.selection(), highlightFormat(palette().highlight().color(), 70));
    if (m_playing)
        highlight(melody::ItemRange::of(*m_playing), highlightFormat(QColor(235, 65, 55), 110));
    for (const Problem& problem : m_tune.draft().problems) {
        // What is missing at the end of a line is marked on the character before.
        QTextCursor cursor = cursorAt(problem.place);
        cursor.movePosition(cursor.atBlockEnd() ? QTextCursor::PreviousCharacter : QTextCursor::NextCharacter,
                            QTextCursor::KeepAnchor);
        marks.append({cursor, problemFormat(problem.severity)});
    }
    setExtraSelections(marks);
}

}  // namespace ems::ui
