#include "widgets/editors/melody/melody_text.h"

#include <QContextMenuEvent>
#include <QFontDatabase>
#include <QMenu>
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

QTextCharFormat washFormat(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    QTextCharFormat format;
    format.setBackground(colour);
    return format;
}

}  // namespace

MelodyText::MelodyText(TuneDocument& document, QWidget* parent) : QPlainTextEdit(parent), m_tune(document) {
    setAccessibleName(tr("iMelody text"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setWordWrapMode(QTextOption::WrapAnywhere);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    takeText();

    connect(this, &QPlainTextEdit::textChanged, this, &MelodyText::sendText);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &MelodyText::sendSelection);
    connect(this, &QPlainTextEdit::selectionChanged, this, &MelodyText::sendSelection);
    connect(&m_tune, &TuneDocument::changed, this, &MelodyText::takeText);
    connect(&m_tune, &TuneDocument::selectionChanged, this, &MelodyText::takeSelection);
}

void MelodyText::setPlayingItem(std::optional<std::size_t> item) {
    if (std::exchange(m_playing, item) != item)
        mark();
}

void MelodyText::goTo(const Place& place) {
    setTextCursor(cursorAt(place));
    setFocus();
}

void MelodyText::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        mark();
}

/// The standard menu's Undo and Redo know nothing of the document's history.
void MelodyText::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction* action : menu->actions())
        if (action->objectName() == u"edit-undo" || action->objectName() == u"edit-redo")
            menu->removeAction(action);
    menu->popup(event->globalPos());
}

/// toPlainText() would turn a no-break space in a name into a plain one.
QString MelodyText::shownText() const {
    return document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, u'\n')
        .replace(QChar::LineSeparator, u'\n');
}

QTextCursor MelodyText::cursorOver(melody::Source source) const {
    const auto positionOf = [this](std::size_t offset) {
        const qsizetype units = QString::fromStdString(m_tune.text().substr(0, offset)).size();
        return static_cast<int>(std::min(units, m_shown.size()));
    };
    QTextCursor cursor(document());
    cursor.setPosition(positionOf(source.begin));
    cursor.setPosition(positionOf(source.end), QTextCursor::KeepAnchor);
    return cursor;
}

QTextCursor MelodyText::cursorAt(const Place& place) const {
    const int line = std::min(static_cast<int>(place.line.value_or(1)), blockCount());
    const QTextBlock block = document()->findBlockByNumber(line - 1);
    const QString text = block.text();
    int units = 0;
    for (std::size_t column = 1; column < place.column.value_or(1) && units < text.size(); ++column)
        units += text[units].isHighSurrogate() ? 2 : 1;
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + std::min(units, block.length() - 1));
    return cursor;
}

void MelodyText::sendText() {
    constexpr qint64 kPauseMs = 1000;
    if (m_busy || shownText() == m_shown)
        return;
    m_shown = shownText();
    if (m_sinceTyping.isValid() && m_sinceTyping.hasExpired(kPauseMs))
        m_tune.endRun();
    const std::size_t items = m_tune.timeline().size();
    {
        const QScopedValueRollback busy(m_busy, true);
        m_tune.setText(m_shown.toStdString());
    }
    sendSelection();
    mark();
    m_sinceTyping.start();
    const melody::Note* note = m_tune.timeline().noteAt(m_tune.selection().end - 1);
    if (note && m_tune.timeline().size() == items + 1)
        Q_EMIT noteTyped(note->key);
}

void MelodyText::sendSelection() {
    // While typing, the cursor tells of its move before the text tells of its change.
    if (m_busy || !m_tune.isReadable() || shownText() != m_shown)
        return;
    const QScopedValueRollback busy(m_busy, true);
    const auto offsetOf = [this](int position) -> std::size_t {
        return m_shown.left(position).toUtf8().size();
    };
    const QTextCursor cursor = textCursor();
    m_tune.select(
        m_tune.timeline().selectionOf({offsetOf(cursor.selectionStart()), offsetOf(cursor.selectionEnd())}));
    mark();
}

/// Replaces only what differs, so that the view stays where it is.
void MelodyText::takeText() {
    if (m_busy)
        return;
    const QString text = QString::fromStdString(m_tune.text());
    const auto head = std::ranges::mismatch(std::as_const(m_shown), text).in2 - text.begin();
    const auto most = std::min(m_shown.size(), text.size()) - head;
    const auto tail =
        std::mismatch(text.rbegin(), text.rbegin() + most, m_shown.crbegin()).first - text.rbegin();
    if (text != m_shown) {
        const QScopedValueRollback busy(m_busy, true);
        QTextCursor cursor(document());
        cursor.setPosition(static_cast<int>(head));
        cursor.setPosition(static_cast<int>(m_shown.size() - tail), QTextCursor::KeepAnchor);
        cursor.insertText(text.mid(head, text.size() - tail - head));
        m_shown = shownText();
        // Undo in the header, or back to an error, has no selection of notes to go to.
        const auto notes = cursorOver({0, melody::startOfNotes(m_tune.text())}).position();
        if (!m_tune.isReadable() || (hasFocus() && cursor.position() < notes)) {
            setTextCursor(cursor);
            mark();
            return;
        }
    }
    takeSelection();
}

void MelodyText::takeSelection() {
    if (m_busy)
        return;
    const QScopedValueRollback busy(m_busy, true);
    if (m_tune.hasItems()) {
        setTextCursor(cursorOver(m_tune.timeline().sourceOf(m_tune.selection())));
    } else if (m_tune.isReadable()) {
        const std::size_t start = melody::startOfNotes(m_tune.text());
        setTextCursor(cursorOver({start, start}));
    }
    mark();
}

void MelodyText::mark() {
    const melody::Timeline& timeline = m_tune.timeline();
    QList<QTextEdit::ExtraSelection> marks;
    const auto wash = [&](melody::Selection items, const QTextCharFormat& format) {
        if (m_tune.isReadable() && !items.empty() && items.end <= timeline.size())
            marks.append({cursorOver(timeline.sourceOf(items)), format});
    };
    wash(m_tune.selection(), washFormat(palette().highlight().color(), 70));
    if (m_playing)
        wash(melody::Selection::of(*m_playing), washFormat(QColor(235, 65, 55), 110));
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
