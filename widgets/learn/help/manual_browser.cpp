#include "widgets/learn/help/manual_browser.h"

#include "widgets/learn/help/manual.h"

#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

#include <algorithm>
#include <optional>
#include <utility>

namespace ems::ui {

namespace {

constexpr int kPageMargin = 16;
constexpr int kParagraphSpacing = 8;
constexpr int kCellPadding = 5;

void styleTables(QTextDocument& page, const QPalette& palette) {
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorder(1);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(palette.mid());
        format.setBorderCollapse(true);
        format.setCellSpacing(0);
        format.setCellPadding(kCellPadding);
        format.setTopMargin(kParagraphSpacing);
        format.setBottomMargin(kParagraphSpacing);
        table->setFormat(format);
    }
}

void styleBlock(const QTextBlock& block, const QPalette& palette) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const bool isCode = format.hasProperty(QTextFormat::BlockCodeLanguage);
    const int spacing = isCode || cursor.currentTable() ? 0 : kParagraphSpacing / (block.textList() ? 2 : 1);
    format.setTopMargin(format.headingLevel() > 1 ? 2 * spacing : spacing);
    format.setBottomMargin(spacing);
    format.setNonBreakableLines(false);
    if (isCode)
        format.setBackground(palette.window());
    cursor.setBlockFormat(format);

    if (format.headingLevel() > 0) {
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOfHeading(block.text())});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
}

/// Qt gives code the size of the system's fixed-width font, which may be far from that of the text.
void resizeCode(const QTextBlock& block, const QFont& font) {
    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        QTextCharFormat format = range.format;
        if (!format.hasProperty(QTextFormat::FontFamilies) || format.font().family() == font.family())
            continue;
        format.clearProperty(QTextFormat::FontPointSize);
        format.clearProperty(QTextFormat::FontPixelSize);
        QTextCursor cursor(block);
        cursor.setPosition(block.position() + range.start);
        cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(format);
    }
}

/// Pages are handed to the browser as HTML, so that those which its history loads again keep their styling.
QString htmlOfPage(const QString& markdown, const QWidget& view) {
    QTextDocument page;
    page.setDefaultFont(view.font());
    page.setMarkdown(markdown, {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    styleTables(page, view.palette());
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        resizeCode(block, view.font());
        styleBlock(block, view.palette());
    }
    return page.toHtml();
}

}  // namespace

ManualBrowser::ManualBrowser(QWidget* parent) : QTextBrowser(parent) {
    setAccessibleName(tr("Page of the manual"));
    setOpenLinks(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);  // Else fitting the pictures could toggle it.
    document()->setDocumentMargin(kPageMargin);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { showPage(source().resolved(link)); });
    connect(this, &QTextBrowser::sourceChanged, this, [this] { setExtraSelections({}); });
}

void ManualBrowser::addPage(const QUrl& url, const QString& markdown) {
    m_addedPages.insert(url, markdown);
    if (source() == url)
        reload();
}

void ManualBrowser::showPage(const QUrl& url) {
    if (!markdownOf(url).isEmpty())
        setSource(url, QTextDocument::HtmlResource);
}

void ManualBrowser::highlightWords(const QStringList& words) {
    QTextCharFormat marked;
    marked.setBackground(QColor(0xFF, 0xE0, 0x66));
    marked.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    std::optional<int> nearest;
    for (const QString& word : words)
        for (QTextCursor found = document()->find(word); !found.isNull();
             found = document()->find(word, found)) {
            marks.append({found, marked});
            if (const int bottom = cursorRect(found).bottom(); bottom > 0)
                nearest = std::min(nearest.value_or(bottom), bottom);
        }
    setExtraSelections(marks);
    if (const int height = viewport()->height(); nearest && *nearest > height)
        verticalScrollBar()->setValue(verticalScrollBar()->value() + *nearest - height / 2);
}

QString ManualBrowser::markdownOf(const QUrl& url) const {
    const QUrl page = url.adjusted(QUrl::RemoveFragment);
    if (m_addedPages.contains(page))
        return m_addedPages.value(page);
    return page.path().endsWith(u".md") ? QString::fromUtf8(readManualFile(page)) : QString();
}

/// Never gives a null value, for which QTextDocument would read the file itself.
QVariant ManualBrowser::loadResource(int type, const QUrl& name) {
    if (type == QTextDocument::ImageResource) {
        if (!m_shownImages.contains(name))
            m_shownImages << name;
        return fittedImage(name);
    }
    m_shownImages.clear();
    return htmlOfPage(markdownOf(name), *this);
}

QImage ManualBrowser::fittedImage(const QUrl& url) const {
    QImage image = QImage::fromData(readManualFile(source().resolved(url)));
    if (image.isNull()) {
        QImage blank(1, 1, QImage::Format_ARGB32);
        blank.fill(Qt::transparent);
        return blank;
    }
    const int width = std::clamp(viewport()->width() - 2 * kPageMargin - 1, 1, image.width());
    image = image.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatio());
    return image;
}

void ManualBrowser::refitImages() {
    for (const QUrl& url : std::as_const(m_shownImages))
        document()->addResource(QTextDocument::ImageResource, url, fittedImage(url));
}

void ManualBrowser::resizeEvent(QResizeEvent* event) {
    refitImages();
    QTextBrowser::resizeEvent(event);
}

}  // namespace ems::ui
