#pragma once

#include <QTextLayout>

#include <vector>

/// What right-to-left and joined scripts need beyond Qt's own layout: shared by the handset's screen and the
/// editor.
namespace ems {

/// Turns off kerning and ligatures, so that each character has one glyph, as on handsets. That is much faster
/// than shaping. Text in this font needs the formats from scriptFormatsOf().
QFont unshaped(QFont font);

bool needsUrduFont(QStringView paragraph);

/// Turns the shaping of `font` on again for each word of `part` that has more than plain letters, and gives
/// Urdu a font that has all its letters.
QList<QTextLayout::FormatRange> scriptFormatsOf(bool urdu, QStringView part, const QFont& font);

struct LineSpan {
    double left = 0;
    double right = 0;
};

/// Where the characters from `from` up to `to` of a line lie, from left to right: in several places where the
/// direction changes. `text` is that of the line's layout.
std::vector<LineSpan> spansOf(const QTextLine& line, QStringView text, int from, int to);

}  // namespace ems
