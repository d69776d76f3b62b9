#include "core/document/model/rich_text.h"

#include "core/base/text/unicode.h"
#include "core/media/render/text_format.h"
#include "core/sms/message/link.h"

#include <QTextBlock>
#include <QTextDocument>

#include <algorithm>

namespace ems::ui {

namespace {

/// Space under each line for the segment numbers.
constexpr int kLineDistance = 7;
constexpr int kPageMargin = 12;

/// QTextDocument treats these characters as structure, so they are stored as placeholders.
constexpr std::u16string_view kStructuralCharacters = u"\r\u2029\uFDD0\uFDD1\uFFFC";

char16_t placeholderFor(char16_t character) {
    return character == u'\r' ? u'␍' : kReplacementCharacter;
}

template <typename Enum>
Enum propertyOr(const QTextFormat& format, int property, Enum fallback) {
    return format.hasProperty(property) ? static_cast<Enum>(format.intProperty(property)) : fallback;
}

void appendFragment(Content& content, std::u16string text, const QTextCharFormat& format,
                    const QTextBlockFormat& block) {
    if (const ObjectPtr object = objectOf(format);
        object && text.starts_with(QChar::ObjectReplacementCharacter)) {
        Object aligned = *object;
        if (auto* link = std::get_if<Link>(&aligned.media))
            restyle(*link, [align = styleOf(format, block).align](TextStyle& style) { style.align = align; });
        content.insert(content.end(), text.size(), aligned);
        return;
    }
    if (const auto literal = static_cast<char16_t>(format.intProperty(LiteralProperty)); literal != 0)
        std::ranges::replace(text, placeholderFor(literal), literal);
    appendText(content, text, styleOf(format, block));
}

bool hasText(const QTextBlock& block) {
    for (auto each = block.begin(); !each.atEnd(); ++each)
        if (const ObjectPtr object = objectOf(each.fragment().charFormat());
            !object || std::holds_alternative<Link>(object->media))
            return true;
    return false;
}

/// The first text of a paragraph gives it its alignment.
QTextCharFormat alignedFormat(QTextCursor& cursor, const TextStyle& style) {
    QTextCharFormat format = charFormatOf(style);
    if (styleOf({}, cursor.blockFormat()).align == style.align)
        return format;
    if (hasText(cursor.block()))
        format.setProperty(AlignProperty, static_cast<int>(style.align));
    else
        cursor.setBlockFormat(blockFormatOf(style.align));
    return format;
}

void insertRun(QTextCursor& cursor, const TextRun& run) {
    const auto special = [](char16_t each) { return each == u'\n' || kStructuralCharacters.contains(each); };
    for (std::u16string_view rest = run.text; !rest.empty();) {
        QTextCharFormat format = alignedFormat(cursor, run.style);
        const std::u16string_view plain(rest.begin(), std::ranges::find_if(rest, special));
        if (!plain.empty()) {
            cursor.insertText(QStringView(plain).toString(), format);
        } else if (rest.front() == u'\n') {
            cursor.insertBlock(cursor.blockFormat(), format);
        } else {
            format.setProperty(LiteralProperty, int{rest.front()});
            cursor.insertText(QChar(placeholderFor(rest.front())), format);
        }
        rest.remove_prefix(std::max<std::size_t>(plain.size(), 1));
    }
}

/// An object keeps the surrounding style, so that text typed after it continues in that style.
void insertObject(QTextCursor& cursor, Object object, QTextCharFormat format) {
    object.align.reset();
    format.setObjectType(kObjectType);
    format.setProperty(ObjectProperty,
                       QVariant::fromValue(std::make_shared<const Object>(std::move(object))));
    cursor.insertText(QChar(QChar::ObjectReplacementCharacter), format);
}

/// A link is aligned as text is: by its block or its format, and not by the styles that it holds.
/// One without an alignment takes that of the line that it is put into, if `intoLine`.
void insertLink(QTextCursor& cursor, Object object, TextAlignment alignment, bool intoLine) {
    auto& link = std::get<Link>(object.media);
    TextStyle first = firstStyleOf(link);
    first.align = alignment;
    restyle(link, [](TextStyle& style) { style.align = TextAlignment::Default; });
    insertObject(cursor, std::move(object),
                 intoLine && alignment == TextAlignment::Default ? charFormatOf(first)
                                                                 : alignedFormat(cursor, first));
}

void alignLineWithoutText(QTextCursor& cursor, const Content& content) {
    const auto line = findLastLineWithoutText(content);
    if (line && (line->firstItem > 0 || line->alignment != TextAlignment::Default) &&
        !hasText(cursor.block()))
        cursor.setBlockFormat(blockFormatOf(line->alignment));
}

}  // namespace

QTextCharFormat charFormatOf(const TextStyle& style) {
    QTextCharFormat format = charFormatOf(style, kEditorFontPixels);
    // Relative to the document's font, so that the editor can be magnified without an edit.
    format.clearProperty(QTextFormat::FontPixelSize);
    format.setProperty(QTextFormat::FontSizeAdjustment, style.size == FontSize::Large   ? 2
                                                        : style.size == FontSize::Small ? -1
                                                                                        : 0);
    if (style.background == TextColor::White)
        format.setBackground(Qt::NoBrush);
    format.setProperty(SizeProperty, static_cast<int>(style.size));
    format.setProperty(ColorProperty, static_cast<int>(style.color));
    format.setProperty(BackgroundProperty, static_cast<int>(style.background));
    return format;
}

QTextBlockFormat blockFormatOf(TextAlignment alignment) {
    QTextBlockFormat format;
    format.setAlignment(toQtAlignment(alignment));
    format.setProperty(AlignProperty, static_cast<int>(alignment));
    format.setLineHeight(kLineDistance, QTextBlockFormat::LineDistanceHeight);
    return format;
}

TextStyle styleOf(const QTextCharFormat& format, const QTextBlockFormat& block) {
    const TextStyle plain;
    return {format.fontWeight() > QFont::Normal,
            format.fontItalic(),
            format.fontUnderline(),
            format.fontStrikeOut(),
            propertyOr(format, SizeProperty, plain.size),
            propertyOr(format, AlignProperty, propertyOr(block, AlignProperty, plain.align)),
            propertyOr(format, ColorProperty, plain.color),
            propertyOr(format, BackgroundProperty, plain.background)};
}

ObjectPtr objectOf(const QTextFormat& format) {
    return format.objectType() == kObjectType ? format.property(ObjectProperty).value<ObjectPtr>() : nullptr;
}

ObjectPtr objectAt(const QTextDocument& document, int position) {
    if (document.characterAt(position) != QChar::ObjectReplacementCharacter)
        return nullptr;
    QTextCursor cursor(document.findBlock(position));
    cursor.setPosition(position + 1);
    return objectOf(cursor.charFormat());
}

Content contentOf(const QTextDocument& document, ContentRange range) {
    Content content;
    const auto begin = static_cast<int>(range.begin);
    const auto end = static_cast<int>(range.end);
    for (QTextBlock block = document.findBlock(begin); block.isValid() && block.position() < end;
         block = block.next()) {
        const QTextBlockFormat blockFormat = block.blockFormat();
        for (auto each = block.begin(); !each.atEnd(); ++each) {
            const QTextFragment fragment = each.fragment();
            const int from = std::max(begin - fragment.position(), 0);
            const int to = std::min(end - fragment.position(), fragment.length());
            if (from < to)
                appendFragment(content, fragment.text().mid(from, to - from).toStdU16String(),
                               fragment.charFormat(), blockFormat);
        }
        // The line feed's own format is kept with the block that it opens.
        if (const QTextBlock next = block.next(); next.isValid() && next.position() <= end)
            appendText(content, u"\n", styleOf(next.charFormat(), blockFormat));
    }
    return content;
}

Content contentOf(const QTextDocument& document) {
    Content content = contentOf(document, {0, static_cast<std::size_t>(document.characterCount() - 1)});
    alignLastLine(content, styleOf({}, document.lastBlock().blockFormat()).align);
    return content;
}

QTextCursor cursorOver(QTextDocument& document, ContentRange range) {
    const auto last = static_cast<std::size_t>(document.characterCount() - 1);
    QTextCursor cursor(&document);
    cursor.setPosition(static_cast<int>(std::min(range.begin, last)));
    cursor.setPosition(static_cast<int>(std::min(range.end, last)), QTextCursor::KeepAnchor);
    return cursor;
}

void resetContent(QTextDocument& document, const Content& content) {
    document.setUndoRedoEnabled(false);
    // Set here, since it would otherwise be a step of undo.
    document.setDocumentMargin(kPageMargin);
    QTextCursor cursor = cursorOver(document, {0, std::numeric_limits<std::size_t>::max()});
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    cursor.setBlockFormat(blockFormatOf(TextAlignment::Default));
    cursor.setBlockCharFormat({});
    cursor.setCharFormat({});
    insertContent(cursor, content);
    cursor.endEditBlock();
    document.setUndoRedoEnabled(true);
    document.setModified(false);
}

void insertContent(QTextCursor& cursor, const Content& content) {
    const QTextCharFormat typingFormat = cursor.charFormat();
    const std::vector<TextAlignment> linkAlignments = linkAlignmentsOf(content);
    auto linkAlignment = linkAlignments.begin();
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    const int firstBlock = cursor.blockNumber();
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item))
            insertRun(cursor, *run);
        else if (mediaIf<Link>(item))
            insertLink(cursor, std::get<Object>(item), *linkAlignment++, cursor.blockNumber() == firstBlock);
        else
            insertObject(cursor, std::get<Object>(item),
                         &item == &content.front() ? typingFormat : cursor.charFormat());
    }
    alignLineWithoutText(cursor, content);
    cursor.endEditBlock();
}

void restyleFormat(QTextCharFormat& format, const std::function<void(TextStyle&)>& change) {
    TextStyle style = styleOf(format, {});
    change(style);
    format.merge(charFormatOf(style));
    if (const ObjectPtr object = objectOf(format); object && std::holds_alternative<Link>(object->media)) {
        Object changed = *object;
        restyle(std::get<Link>(changed.media), change);
        format.setProperty(ObjectProperty,
                           QVariant::fromValue(std::make_shared<const Object>(std::move(changed))));
    }
}

}  // namespace ems::ui
