#include "widgets/panes/editor/message_editor.h"

#include "core/document/model/html.h"
#include "core/document/model/message_document.h"
#include "core/io/json/document.h"
#include "core/media/imaging/image.h"
#include "core/media/render/screen_layout.h"
#include "core/media/render/scripts.h"
#include "core/media/render/text_format.h"
#include "core/platform/translation/language.h"
#include "widgets/panes/editor/inline_object_handler.h"
#include "widgets/panes/editor/script_fonts.h"

#include <QAbstractTextDocumentLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QMimeData>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolTip>

namespace ems::ui {

namespace {

constexpr QLatin1StringView kContentMimeType("application/x-ems-document+json");

/// The text's colours are the message's own, so the page is white in any theme, as the handset's screen is.
QPalette whitePagePalette() {
    QPalette palette;
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    palette.setColor(QPalette::PlaceholderText, QColor(0x6B, 0x72, 0x80));
    palette.setColor(QPalette::Highlight, QColor(0x25, 0x63, 0xEB));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

QStringList localFilesOf(const QMimeData& source) {
    QStringList paths;
    for (const QUrl& url : source.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

/// Applies `change` to the format of each fragment within the range, line feeds included.
void changeFormats(QTextDocument* document, ContentRange range,
                   const std::function<void(QTextCharFormat&)>& change) {
    std::vector<std::pair<ContentRange, QTextCharFormat>> fragments;
    const auto add = [&](std::size_t begin, std::size_t length, const QTextCharFormat& format) {
        if (const ContentRange clipped{std::max(begin, range.begin), std::min(begin + length, range.end)};
            !clipped.empty())
            fragments.emplace_back(clipped, format);
    };
    for (QTextBlock block = document->findBlock(static_cast<int>(range.begin));
         block.isValid() && std::cmp_less(block.position(), range.end); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each)
            add(each.fragment().position(), each.fragment().length(), each.fragment().charFormat());
        if (block.next().isValid())
            add(block.next().position() - 1, 1, block.next().charFormat());
    }
    for (auto& [fragmentRange, format] : fragments) {
        change(format);
        cursorOver(*document, fragmentRange).setCharFormat(format);
    }
}

}  // namespace

MessageEditor::MessageEditor(MessageDocument& messageDocument, QWidget* parent)
    : QTextEdit(parent), m_messageDocument(messageDocument), m_marks(messageDocument.text()),
      m_gutter(new QWidget(this)) {
    m_gutter->installEventFilter(this);
    setFrameShape(QFrame::NoFrame);
    setDocument(&messageDocument.text());
    setMagnification(1);
    document()->documentLayout()->registerHandler(kObjectType, new InlineObjectHandler(this));
    useScriptFonts(*document());
    setPalette(whitePagePalette());
    setTabChangesFocus(true);
    setAccessibleName(tr("Message"));
    setPlaceholderText(tr("Write a message, drop a picture here, or paste PDUs with Ctrl+Shift+V."));
    connect(&messageDocument, &MessageDocument::caretRequested, this,
            [this](std::size_t position) { select({position, position}); });
    // Wrapping at words takes time in the square of a word's length.
    connect(document(), &QTextDocument::contentsChange, this, [this] {
        const bool tooLong = std::cmp_greater(document()->characterCount() - 1, MessageDocument::kMaxLength);
        setWordWrapMode(tooLong ? QTextOption::WrapAnywhere : QTextOption::WrapAtWordBoundaryOrAnywhere);
    });
}

void MessageEditor::insert(const Content& content) {
    QTextCursor cursor = textCursor();
    m_messageDocument.insert(cursor, content);
    setTextCursor(cursor);
}

/// Normalises the line endings, which depend on the text's source.
void MessageEditor::insertText(QString text) {
    text.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
    insert({TextRun{text.toStdU16String(), currentStyle()}});
}

void MessageEditor::replaceText(ContentRange range, const QString& text) {
    const QTextCursor first = cursorOver(*document(), {range.begin, range.begin + 1});
    const TextStyle style = styleOf(first.charFormat(), first.blockFormat());
    QTextCursor cursor = cursorOver(*document(), range);
    m_messageDocument.insert(cursor, {TextRun{text.toStdU16String(), style}});
}

void MessageEditor::moveObject(int steps) {
    const auto position = currentObjectPosition();
    if (!position)
        return;
    QTextCursor target(document());
    target.setPosition(steps > 0 ? *position + 1 : *position);
    if (!target.movePosition(steps > 0 ? QTextCursor::NextCharacter : QTextCursor::PreviousCharacter,
                             QTextCursor::MoveAnchor, std::abs(steps)))
        return;
    const Content object{*objectAt(*document(), *position)};
    const auto from = static_cast<std::size_t>(*position);
    target.beginEditBlock();
    cursorOver(*document(), {from, from + 1}).removeSelectedText();
    insertContent(target, object);
    target.endEditBlock();
    const auto end = static_cast<std::size_t>(target.position());
    select({end - 1, end});
}

void MessageEditor::setParagraphAlignment(TextAlignment alignment) {
    QTextCursor cursor = textCursor();
    const QTextBlock last = document()->findBlock(cursor.selectionEnd());
    const ContentRange paragraphs{
        static_cast<std::size_t>(document()->findBlock(cursor.selectionStart()).position()),
        static_cast<std::size_t>(last.position() + last.length())};
    QTextCharFormat typingFormat = currentCharFormat();
    cursor.beginEditBlock();
    cursor.setBlockFormat(blockFormatOf(alignment));
    changeFormats(document(), paragraphs,
                  [](QTextCharFormat& format) { format.clearProperty(AlignProperty); });
    cursor.endEditBlock();
    typingFormat.clearProperty(AlignProperty);
    if (!cursor.hasSelection())
        setCurrentCharFormat(typingFormat);
}

void MessageEditor::restyle(const std::function<void(TextStyle&)>& change) {
    const auto apply = [&change](QTextCharFormat& format) { restyleFormat(format, change); };
    QTextCursor cursor = textCursor();
    if (cursor.hasSelection()) {
        cursor.beginEditBlock();
        changeFormats(document(), selectedRange(), apply);
        cursor.endEditBlock();
    } else {
        QTextCharFormat format = currentCharFormat();
        apply(format);
        setCurrentCharFormat(format);
    }
}

/// With a selection, returns the style of its first character, whichever direction it was made in.
TextStyle MessageEditor::currentStyle() const {
    QTextCursor cursor = textCursor();
    const QTextBlockFormat block = document()->findBlock(cursor.selectionStart()).blockFormat();
    if (cursor.hasSelection())
        cursor.setPosition(cursor.selectionStart() + 1);
    return styleOf(cursor.charFormat(), block);
}

ContentRange MessageEditor::selectedRange() const {
    const QTextCursor cursor = textCursor();
    return {static_cast<std::size_t>(cursor.selectionStart()),
            static_cast<std::size_t>(cursor.selectionEnd())};
}

void MessageEditor::select(ContentRange range) {
    // Never select half of a surrogate pair, which the next key press would split.
    if (document()->characterAt(static_cast<int>(range.begin)).isLowSurrogate())
        --range.begin;
    if (document()->characterAt(static_cast<int>(range.end)).isLowSurrogate())
        ++range.end;
    setTextCursor(cursorOver(*document(), range));
}

std::optional<int> MessageEditor::currentObjectPosition() const {
    const QTextCursor cursor = textCursor();
    const int start = cursor.selectionStart();
    if (!cursor.hasSelection() && objectAt(*document(), start - 1))
        return start - 1;
    return cursor.selectionEnd() - start <= 1 && objectAt(*document(), start) ? std::optional(start)
                                                                              : std::nullopt;
}

void MessageEditor::setMagnification(double factor) {
    m_magnification = factor;
    applyTextSize();
}

void MessageEditor::setHandsetWidth(std::optional<int> pixels) {
    if (std::exchange(m_handsetWidth, pixels) != pixels)
        applyTextSize();
}

void MessageEditor::applyTextSize() {
    // On the handset's own font and at a whole multiple of its size, each letter keeps its share of a line.
    const int multiple = qRound(m_magnification * kEditorFontPixels / kScreenFontPixels);
    QFont text = m_handsetWidth ? screenFont() : font();
    text.setPixelSize(m_handsetWidth ? multiple * kScreenFontPixels
                                     : qRound(kEditorFontPixels * m_magnification));
    const int line = ScreenLayout::lineWidthOf(m_handsetWidth.value_or(0));
    document()->setProperty(kHandsetLineProperty, m_handsetWidth ? line : 0);
    document()->setUseDesignMetrics(m_handsetWidth.has_value());
    document()->setDefaultFont(unshaped(text));
    setLineWrapMode(m_handsetWidth ? FixedPixelWidth : WidgetWidth);
    setLineWrapColumnOrWidth(m_handsetWidth ? line * multiple + qCeil(2 * document()->documentMargin()) : 0);
    placeGutter();
}

void MessageEditor::setMarksShown(bool shown) {
    m_marks.setEnabled(shown);
    placeGutter();
    viewport()->update();
}

void MessageEditor::placeGutter() {
    QFont numbers = font();
    numbers.setPixelSize(qRound(10 * m_magnification));
    numbers.setBold(true);
    m_gutter->setFont(numbers);
    const bool manyDigits = m_messageDocument.snapshot()->decoded->totalParts > 99;
    const int width = m_marks.isEnabled()
                          ? m_gutter->fontMetrics().horizontalAdvance(manyDigits ? QStringLiteral("000–000")
                                                                                 : QStringLiteral("00–00")) +
                                10
                          : 0;
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(viewport()->x() - width, viewport()->y(), width, viewport()->height());
}

void MessageEditor::resizeEvent(QResizeEvent* event) {
    QTextEdit::resizeEvent(event);
    placeGutter();
    // In another width the caret is on another line.
    if (hasFocus() && event->oldSize().width() != event->size().width())
        ensureCursorVisible();
}

void MessageEditor::scrollContentsBy(int dx, int dy) {
    QTextEdit::scrollContentsBy(dx, dy);
    m_gutter->update();
}

bool MessageEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_gutter || event->type() != QEvent::Paint)
        return QTextEdit::eventFilter(watched, event);
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), QColor(0xF4, 0xF6, 0xF9));
    painter.translate(0, -scrollOffset().y());
    m_marks.paintNumbers(painter, viewport()->rect().translated(scrollOffset()), m_gutter->width() - 2);
    return true;
}

/// QTextEdit would give the document the widget's own font.
void MessageEditor::changeEvent(QEvent* event) {
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::ApplicationFontChange)
        setMagnification(m_magnification);
}

void MessageEditor::setSnapshot(SnapshotPtr snapshot) {
    if (!m_marks.hasSameMarks(*snapshot))
        viewport()->update();
    m_marks.setSnapshot(std::move(snapshot));
    placeGutter();
    m_gutter->update();
}

bool MessageEditor::canInsertFromMimeData(const QMimeData* source) const {
    return source && (source->hasFormat(kContentMimeType) || source->hasUrls() || source->hasImage() ||
                      source->hasText() || source->hasHtml());
}

/// Never calls QTextEdit's version, which in Qt 6.4 crashes on an empty clipboard.
void MessageEditor::insertFromMimeData(const QMimeData* source) {
    if (!canInsertFromMimeData(source))
        return;
    if (source->hasFormat(kContentMimeType)) {
        const ParsedDocument copied =
            readDocument(source->data(kContentMimeType).toStdString(), std::nullopt);
        if (!hasError(copied.problems)) {
            insert(copied.message.content);
            return;
        }
    }
    if (const QStringList paths = localFilesOf(*source); !paths.isEmpty()) {
        Q_EMIT filesInserted(paths);
        return;
    }
    const QString text = source->text();
    if (!source->hasImage() && looksLikePdus(text))
        Q_EMIT pdusPasted(text);
    else if (source->hasHtml() && insertRichText(source->html()))
        return;
    else if (source->hasImage())
        Q_EMIT imageInserted(source->imageData().value<QImage>());
    else if (!text.isEmpty())
        insertText(text);
}

bool MessageEditor::insertRichText(const QString& html) {
    Problems dropped;
    const Content content = contentFromHtml(html, optionsForMaster(m_messageDocument.options()), dropped);
    if (!dropped.empty() && (!content.empty() || dropped.front().severity == Severity::Warning))
        Q_EMIT m_messageDocument.problemsReported(dropped);
    if (!content.empty())
        insert(content);
    return !content.empty();
}

void MessageEditor::pastePlainText() {
    if (const QString text = QGuiApplication::clipboard()->text(); !text.isEmpty())
        insertText(text);
}

QMimeData* MessageEditor::createMimeDataFromSelection() const {
    const Message copied{.content = contentOf(*document(), selectedRange())};
    auto* mime = new QMimeData;
    mime->setData(kContentMimeType, QByteArray::fromStdString(writeDocument(copied)));
    const auto* object = copied.content.size() == 1 ? std::get_if<Object>(&copied.content.front()) : nullptr;
    if (object && !framesOf(object->media).empty()) {
        mime->setImageData(imaging::toImage(framesOf(object->media).front()));
    } else {
        mime->setText(QString::fromStdU16String(plainText(copied.content)));
        mime->setHtml(htmlOf(copied.content));
    }
    return mime;
}

/// Qt's own handling of Enter would drop the formats of an empty paragraph, and Shift+Enter would insert
/// U+2028.
void MessageEditor::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::InsertParagraphSeparator) &&
        !event->matches(QKeySequence::InsertLineSeparator)) {
        QTextEdit::keyPressEvent(event);
    } else if (textCursor().hasSelection() && currentObjectPosition()) {
        Q_EMIT objectActivated();
    } else {
        textCursor().insertBlock();
        ensureCursorVisible();
    }
}

QPoint MessageEditor::scrollOffset() const {
    return {horizontalScrollBar()->value(), verticalScrollBar()->value()};
}

int MessageEditor::positionUnder(QPoint point) const {
    return document()->documentLayout()->hitTest(point + scrollOffset(), Qt::ExactHit);
}

bool MessageEditor::selectObjectUnder(QPoint point) {
    const int position = positionUnder(point);
    if (!objectAt(*document(), position))
        return false;
    const auto begin = static_cast<std::size_t>(position);
    if (!selectedRange().contains(begin))
        select({begin, begin + 1});
    return true;
}

/// A press on an object selects it first, so that the same press can drag it or open its menu.
void MessageEditor::mousePressEvent(QMouseEvent* event) {
    m_pressedObject = event->modifiers() == Qt::NoModifier && event->button() != Qt::MiddleButton &&
                      selectObjectUnder(event->pos());
    QTextEdit::mousePressEvent(event);
}

/// Qt clears a selection when it is clicked, so select the object again.
void MessageEditor::mouseReleaseEvent(QMouseEvent* event) {
    QTextEdit::mouseReleaseEvent(event);
    if (std::exchange(m_pressedObject, false))
        selectObjectUnder(event->pos());
}

void MessageEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    if (selectObjectUnder(event->pos()))
        Q_EMIT objectActivated();
    else
        QTextEdit::mouseDoubleClickEvent(event);
}

void MessageEditor::paintEvent(QPaintEvent* event) {
    const auto paintMarks = [&](auto layer) {
        QPainter painter(viewport());
        painter.translate(-scrollOffset());
        (m_marks.*layer)(painter, event->rect().translated(scrollOffset()));
    };
    if (lineWrapMode() == FixedPixelWidth)
        QPainter(viewport())
            .fillRect(viewport()->rect().adjusted(lineWrapColumnOrWidth() - scrollOffset().x(), 0, 0, 0),
                      QColor(0xF4, 0xF6, 0xF9));
    paintMarks(&EditorMarks::paintUnderText);
    QTextEdit::paintEvent(event);
    paintMarks(&EditorMarks::paintOverText);
}

bool MessageEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int position = positionUnder(help->pos());
    const QString text = position < 0 ? QString() : m_marks.toolTipAt(position);
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
    return true;
}

}  // namespace ems::ui
