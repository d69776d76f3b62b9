#include "core/document/lessons/markdown.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextTable>

#include <algorithm>
#include <ranges>
#include <vector>

namespace ems::ui {

namespace {

constexpr int kParagraphGap = 9;
constexpr int kListIndent = 22;

struct MarkdownRun {
    int position;
    QString text;
    QTextCharFormat format;
};

/// The document has no layout yet, and only a layout loads pictures.
std::unique_ptr<QTextDocument> parseMarkdown(const QString& markdown, const QFont& font) {
    auto document = std::make_unique<QTextDocument>();
    document->setDefaultFont(font);
    document->setUndoRedoEnabled(false);
    // Without the empty line, Qt 6.8 would take a leading rule for the start of front matter.
    document->setMarkdown(u'\n' + markdown,
                          QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                              QTextDocument::MarkdownNoHTML);
    return document;
}

std::vector<MarkdownRun> markdownRunsOf(const QTextDocument& document) {
    std::vector<MarkdownRun> runs;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        for (auto each = block.begin(); !each.atEnd(); ++each)
            runs.push_back(
                {each.fragment().position(), each.fragment().text(), each.fragment().charFormat()});
    return runs;
}

/// Keeps only the emphasis, the size of a heading and the fixed width of code.
QTextCharFormat harmlessFormat(const QTextCharFormat& format) {
    QTextCharFormat kept;
    for (const int property : {QTextFormat::FontWeight, QTextFormat::FontItalic, QTextFormat::FontStrikeOut,
                               QTextFormat::FontSizeAdjustment})
        if (format.hasProperty(property))
            kept.setProperty(property, format.property(property));
    if (format.fontFixedPitch() || format.hasProperty(QTextFormat::FontFamilies))
        kept.setFontFamilies({QStringLiteral("DejaVu Sans Mono"), QStringLiteral("monospace")});
    return kept;
}

void makeRunsHarmless(QTextDocument& document) {
    const std::vector<MarkdownRun> runs = markdownRunsOf(document);
    QString nextAddress;
    for (const MarkdownRun& run : std::views::reverse(runs)) {
        QString text = run.format.isImageFormat()
                           ? u'[' + run.format.stringProperty(QTextFormat::ImageAltText) + u']'
                           : run.text;
        const QString address = run.format.anchorHref();
        if (std::exchange(nextAddress, address) != address && !address.isEmpty() && !address.endsWith(text))
            text += QStringLiteral(" (%1)").arg(address);
        QTextCursor cursor(&document);
        cursor.setPosition(run.position);
        cursor.setPosition(run.position + static_cast<int>(run.text.size()), QTextCursor::KeepAnchor);
        cursor.insertText(text, harmlessFormat(run.format));
    }
}

void spaceParagraphs(QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool tight =
            block.textList() || cursor.currentTable() || format.hasProperty(QTextFormat::BlockCodeLanguage);
        format.setTopMargin(block == document.begin() ? 0 : tight ? 2 : kParagraphGap);
        format.setBottomMargin(0);
        format.setNonBreakableLines(false);
        format.setLineHeight(112, QTextBlockFormat::ProportionalHeight);
        cursor.setBlockFormat(format);
        cursor.setBlockCharFormat({});
    }
}

void ruleTables(QTextDocument& document) {
    constexpr QRgb kRuleOnAnyBackground = 0x9AA3B2;
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(QColor::fromRgb(kRuleOnAnyBackground));
        format.setCellSpacing(0);
        format.setCellPadding(3);
        format.setTopMargin(kParagraphGap);
        table->setFormat(format);
    }
}

}  // namespace

std::unique_ptr<QTextDocument> lessonTextDocument(const QString& markdown, const QFont& font) {
    auto document = parseMarkdown(markdown, font);
    makeRunsHarmless(*document);
    spaceParagraphs(*document);
    ruleTables(*document);
    document->setIndentWidth(kListIndent);
    document->setDocumentMargin(0);
    return document;
}

QString lessonTextHtml(const QString& markdown) {
    static const QRegularExpression bodyWithFont(QStringLiteral("<body[^>]*>"));
    return lessonTextDocument(markdown)->toHtml().replace(bodyWithFont, QStringLiteral("<body>"));
}

bool hasMarkdownPicture(const QString& markdown) {
    return markdown.contains(u"![") &&
           std::ranges::any_of(markdownRunsOf(*parseMarkdown(markdown, {})),
                               [](const MarkdownRun& run) { return run.format.isImageFormat(); });
}

}  // namespace ems::ui
