#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/drawing.h"

#include <QPainterPath>
#include <QPolygonF>

/// From strokes on the pad to character-size drawings. The unit is the height of a line.
namespace ems::ui::drawing_editor {

/// The number of square letters that fit in a line of the pad.
constexpr int kLettersInLine = 6;
/// From the top of one line to that of the next.
constexpr double kLineDistance = 1.12;
/// Identifier, length and position (9.2.3.24.10.1.12).
constexpr std::size_t kGlyphOverhead = 3;

/// The points of a new stroke, or a path of the glyph that was opened.
using InkStroke = std::variant<QPolygonF, wvg::Path>;

enum class GlyphGrouping : std::uint8_t {
    Words,    ///< Each line is one glyph, no wider than its ink needs.
    Letters,  ///< Each box is one glyph.
};

struct Handwriting {
    std::vector<InkStroke> strokes;
    GlyphGrouping grouping = GlyphGrouping::Words;
    std::optional<wvg::WvgDrawing> editedGlyph;  ///< It keeps its position and width.
    bool operator==(const Handwriting&) const = default;
};

/// For editing `glyph`.
Handwriting handwritingOf(wvg::WvgDrawing glyph);

QPainterPath outlineOf(const InkStroke& stroke);

struct Glyph {
    wvg::WvgDrawing drawing;  ///< After rounding.
    Bytes stream;
    QRectF place;  ///< On the pad.
};

struct EncodedGlyphs {
    std::vector<Glyph> glyphs;  ///< In reading order.
    Bytes joined;               ///< All of them side by side in one glyph.
    Problems warnings;
};

/// Encodes with the highest precision at which each line of the pad fits one segment, if there is one.
Result<EncodedGlyphs> encodeHandwriting(const Handwriting& writing);

}  // namespace ems::ui::drawing_editor
