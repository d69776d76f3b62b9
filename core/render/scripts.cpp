#include "core/render/scripts.h"

#include <QGlyphRun>

#include <algorithm>

namespace ems {

namespace {

bool isOfArabicBlock(QChar unit) {
    return unit.row() == 0x06;
}

/// Heh goal and yeh barree, with and without their marks.
bool needsUrduFont(QChar unit) {
    const char16_t code = unit.unicode();
    return (code >= 0x06C1 && code <= 0x06C3) || code == 0x06D2 || code == 0x06D3;
}

bool runsRightToLeft(QChar unit) {
    return unit.row() >= 0x05 && (unit.direction() == QChar::DirR || unit.direction() == QChar::DirAL);
}

LineSpan spanBetween(double one, double other) {
    return {std::min(one, other), std::max(one, other)};
}

/// By the glyphs, since at a change of direction the caret has two places and Qt gives only one. An object
/// has no glyph.
std::vector<LineSpan> piecesOf(const QTextLine& line, QStringView text, int from, int to) {
    std::vector<LineSpan> pieces;
    for (const QGlyphRun& run : line.glyphRuns(from, to - from))
        pieces.push_back({run.boundingRect().left(), run.boundingRect().right()});
    for (int index = from; index < to; ++index)
        if (text[index] == QChar::ObjectReplacementCharacter)
            pieces.push_back(spanBetween(line.cursorToX(index), line.cursorToX(index + 1)));
    std::ranges::sort(pieces, {}, &LineSpan::left);
    return pieces;
}

}  // namespace

QList<QTextLayout::FormatRange> urduFormatsOf(QStringView paragraph, QStringView part) {
    QList<QTextLayout::FormatRange> formats;
    if (std::ranges::none_of(part, isOfArabicBlock) || std::ranges::none_of(paragraph, needsUrduFont))
        return formats;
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

std::vector<LineSpan> spansOf(const QTextLine& line, QStringView text, int from, int to) {
    constexpr double kTouching = 0.5;
    if (std::ranges::none_of(text.mid(line.textStart(), line.textLength()), runsRightToLeft))
        return {spanBetween(line.cursorToX(from), line.cursorToX(to))};
    std::vector<LineSpan> joined;
    for (const LineSpan& span : piecesOf(line, text, from, to)) {
        if (!joined.empty() && span.left <= joined.back().right + kTouching)
            joined.back().right = std::max(joined.back().right, span.right);
        else
            joined.push_back(span);
    }
    return joined;
}

}  // namespace ems
