#include "core/media/render/scripts.h"

#include <QGlyphRun>

#include <algorithm>

namespace ems {

namespace {

bool isOfArabicBlock(QChar unit) {
    return unit.row() == 0x06;
}

/// Heh goal and yeh barree, with and without their marks.
bool isUrduLetter(QChar unit) {
    const char16_t code = unit.unicode();
    return (code >= 0x06C1 && code <= 0x06C3) || code == 0x06D2 || code == 0x06D3;
}

/// Whether a character has one glyph whatever stands beside it: Latin, Greek and Cyrillic letters, and the
/// usual punctuation. The soft hyphen has none.
bool needsNoShaping(QChar unit) {
    const auto within = [code = unit.unicode()](char16_t first, char16_t last) {
        return code >= first && code <= last;
    };
    return within(0x20, 0x7E) || within(0xA0, 0xAC) || within(0xAE, 0x2AF) || within(0x370, 0x482) ||
           within(0x2010, 0x2027) || within(0x20A0, 0x20BF) || unit == QChar::ObjectReplacementCharacter;
}

/// Neighbouring words share a range.
QList<QTextLayout::FormatRange> shapedWordsOf(QStringView text, const QFont& font) {
    QTextCharFormat shaped;
    shaped.setFontStyleStrategy(QFont::StyleStrategy(font.styleStrategy() & ~QFont::PreferNoShaping));
    QList<QTextLayout::FormatRange> formats;
    for (const QChar* next = text.begin();
         (next = std::find_if_not(next, text.end(), needsNoShaping)) != text.end();) {
        const int ended = formats.isEmpty() ? 0 : formats.back().start + formats.back().length;
        // From the space before the word, which a mark can stand on.
        const auto start =
            std::max(ended, static_cast<int>(QStringView(text.begin(), next).lastIndexOf(u' ')));
        next = std::find(next, text.end(), u' ');
        if (formats.isEmpty() || start > ended)
            formats.push_back({start, 0, shaped});
        formats.back().length = static_cast<int>(next - text.begin()) - formats.back().start;
    }
    return formats;
}

bool runsRightToLeft(QChar unit) {
    return unit.row() >= 0x05 && (unit.direction() == QChar::DirR || unit.direction() == QChar::DirAL);
}

LineSpan spanBetween(double one, double other) {
    return {std::min(one, other), std::max(one, other)};
}

/// By the glyphs, since at a change of direction the caret has two places and Qt gives only one. An object
/// has no glyph.
std::vector<LineSpan> glyphSpansOf(const QTextLine& line, QStringView text, int from, int to) {
    std::vector<LineSpan> spans;
    for (const QGlyphRun& run : line.glyphRuns(from, to - from))
        spans.push_back({run.boundingRect().left(), run.boundingRect().right()});
    for (int index = from; index < to; ++index)
        if (text[index] == QChar::ObjectReplacementCharacter)
            spans.push_back(spanBetween(line.cursorToX(index), line.cursorToX(index + 1)));
    std::ranges::sort(spans, {}, &LineSpan::left);
    return spans;
}

/// DejaVu lacks some letters of Urdu, and letters from two fonts do not join. So in a paragraph that has one,
/// all of the Arabic script in `part` gets a font for Urdu. Starts count from that of `part`.
QList<QTextLayout::FormatRange> urduFormatsOf(QStringView part) {
    QList<QTextLayout::FormatRange> formats;

    QTextCharFormat urdu;
    urdu.setFontFamilies({QStringLiteral("Nafees Web Naskh")});
    for (int index = 0; index < part.size(); ++index) {
        if (!isOfArabicBlock(part[index]))
            continue;
        if (formats.isEmpty() || formats.back().start + formats.back().length < index)
            formats.push_back({index, 0, urdu});
        ++formats.back().length;
    }
    return formats;
}

}  // namespace

QFont unshaped(QFont font) {
    font.setStyleStrategy(QFont::StyleStrategy(font.styleStrategy() | QFont::PreferNoShaping));
    return font;
}

bool needsUrduFont(QStringView paragraph) {
    return std::ranges::any_of(paragraph, isUrduLetter);
}

QList<QTextLayout::FormatRange> scriptFormatsOf(bool urdu, QStringView part, const QFont& font) {
    const auto formats = shapedWordsOf(part, font);
    return urdu ? formats + urduFormatsOf(part) : formats;
}

std::vector<LineSpan> spansOf(const QTextLine& line, QStringView text, int from, int to) {
    constexpr double kTouching = 0.5;
    if (std::ranges::none_of(text.mid(line.textStart(), line.textLength()), runsRightToLeft))
        return {spanBetween(line.cursorToX(from), line.cursorToX(to))};
    std::vector<LineSpan> joined;
    for (const LineSpan& span : glyphSpansOf(line, text, from, to)) {
        if (!joined.empty() && span.left <= joined.back().right + kTouching)
            joined.back().right = std::max(joined.back().right, span.right);
        else
            joined.push_back(span);
    }
    return joined;
}

}  // namespace ems
