#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/drawing.h"

#include <QPolygonF>

/// From strokes on the pad to character-size drawings. The unit is the height of a line.
namespace ems::ui::sketch {

/// A line of the pad has room for so many square letters.
constexpr int kLettersInLine = 6;
/// From the top of one line to that of the next.
constexpr double kLineDistance = 1.12;
/// Identifier, length and position (9.2.3.24.10.1.12).
constexpr std::size_t kGlyphOverhead = 3;

/// As the pen went, or as it lay in the glyph that was opened.
using InkStroke = std::variant<QPolygonF, wvg::Path>;

enum class Spacing : std::uint8_t {
    Words,    ///< Each line is one glyph, no wider than its ink needs.
    Letters,  ///< Each box is one.
};

struct Handwriting {
    std::vector<InkStroke> strokes;
    Spacing spacing = Spacing::Words;
    std::optional<wvg::Drawing> opened;  ///< The glyph that is being edited: it keeps its place and width.
    bool operator==(const Handwriting&) const = default;
};

/// For editing `glyph`.
Handwriting handwritingOf(wvg::Drawing glyph);

QPainterPath outlineOf(const InkStroke& stroke);

struct Glyph {
    wvg::Drawing drawing;  ///< As it will arrive.
    Bytes stream;
    QRectF place;  ///< On the pad.
};

struct Lettering {
    std::vector<Glyph> glyphs;  ///< In reading order.
    Bytes joined;               ///< All of them side by side in one glyph.
    Problems warnings;
};

/// With the most detail that keeps each line of the pad within one segment, if any does.
Result<Lettering> letteringOf(const Handwriting& writing);

}  // namespace ems::ui::sketch
