#pragma once

#include <QTextLayout>

#include <vector>

/// What right-to-left and joined scripts need beyond Qt's own layout: shared by the handset's screen and the
/// editor.
namespace ems {

/// DejaVu lacks some letters of Urdu, and letters from two fonts do not join. So in a paragraph that has one,
/// all of the Arabic script in `part` gets a font for Urdu. Starts count from that of `part`.
QList<QTextLayout::FormatRange> urduFormatsOf(QStringView paragraph, QStringView part);

struct LineSpan {
    double left = 0;
    double right = 0;
};

/// Where the characters from `from` up to `to` of a line lie, from left to right: in several places where the
/// direction changes. `text` is that of the line's layout.
std::vector<LineSpan> spansOf(const QTextLine& line, QStringView text, int from, int to);

}  // namespace ems
