#include "widgets/editors/glyph/handwriting.h"

#include "core/content/wvg/rounding.h"
#include "core/media/vector/painting/curve_fit.h"
#include "core/media/vector/painting/geometry.h"
#include "widgets/editors/drawing/element_transform.h"

namespace ems::ui::drawing_editor {

namespace {

struct GlyphPrecision {
    double tolerance;
    unsigned heightBits;
};

constexpr std::array<GlyphPrecision, 4> kPrecisions{{{0.025, 5}, {0.035, 5}, {0.05, 4}, {0.07, 4}}};
/// 140 octets of user data, less the header length octet.
constexpr std::size_t kOctetsForElements = 139;

/// The narrowest of the seven aspect ratios (G.1.3.1) that holds `width` with at most a slight squeeze.
double aspectFor(double width) {
    constexpr double kMaxSqueeze = 1.06;
    double aspect = 1;
    for (int code = 0; code < 6 && aspect * kMaxSqueeze < width; ++code)
        aspect *= 4.0 / 3;
    return aspect;
}

struct GlyphCell {
    std::vector<const InkStroke*> strokes;
    QRectF place;
    double aspect = 1;
};

/// Sets the cell's rectangle to enclose its strokes. A word is centred, with a margin like a letter's.
void computeCellBounds(GlyphCell& cell, int column, double top, const Handwriting& writing) {
    constexpr double kBearing = 0.08;
    double left = kLettersInLine;
    double right = 0;
    for (const InkStroke* stroke : cell.strokes) {
        const QRectF bounds = outlineOf(*stroke).boundingRect();
        left = std::min(left, bounds.left());
        right = std::max(right, bounds.right());
    }
    if (writing.editedGlyph) {
        cell.aspect = aspectFor(std::max(right, writing.editedGlyph->width));
        cell.place = {0, top, std::max(cell.aspect, right), 1};
    } else if (writing.grouping == GlyphGrouping::Letters) {
        cell.place = QRectF(QPointF(std::min<double>(column, left), top),
                            QPointF(std::max(column + 1.0, right), top + 1));
    } else {
        const double needed = right - left + 2 * kBearing;
        cell.aspect = aspectFor(needed);
        const double width = std::max(cell.aspect, needed);
        cell.place = {(left + right - width) / 2, top, width, 1};
    }
}

/// For each line that has ink, its cells.
std::map<int, std::map<int, GlyphCell>> cellsOf(const Handwriting& writing) {
    std::map<int, std::map<int, GlyphCell>> lines;
    for (const InkStroke& stroke : writing.strokes) {
        const QPointF middle = outlineOf(stroke).boundingRect().center();
        const int line = writing.editedGlyph ? 0 : static_cast<int>(middle.y() / kLineDistance);
        const int column = std::min(static_cast<int>(middle.x()), kLettersInLine - 1);
        lines[line][writing.grouping == GlyphGrouping::Letters ? column : 0].strokes.push_back(&stroke);
    }
    for (auto& [line, cells] : lines)
        for (auto& [column, cell] : cells)
            computeCellBounds(cell, column, line * kLineDistance, writing);
    return lines;
}

wvg::CompactGrid gridFor(double aspect, unsigned heightBits) {
    return {{std::min(6U, heightBits + static_cast<unsigned>(std::lround(std::log2(aspect))))}, {heightBits}};
}

/// The edited glyph's own grid, so that its lines do not move; none if that is too coarse for new strokes.
std::optional<wvg::CompactGrid> gridToKeep(const Handwriting& writing, const GlyphCell& cell) {
    const auto& editedGlyph = writing.editedGlyph;
    const auto* grid =
        editedGlyph && editedGlyph->grid ? std::get_if<wvg::CompactGrid>(&*editedGlyph->grid) : nullptr;
    if (!grid || !qFuzzyCompare(editedGlyph->width, cell.place.width()))
        return std::nullopt;
    const bool written =
        std::ranges::any_of(cell.strokes, [](const InkStroke* stroke) { return stroke->index() == 0; });
    return written && std::min(grid->x.bits, grid->y.bits) < 4 ? std::nullopt : std::optional(*grid);
}

QTransform rectToRect(const QRectF& from, const QRectF& to) {
    return QTransform::fromTranslate(to.x(), to.y())
        .scale(to.width() / from.width(), 1)
        .translate(-from.x(), -from.y());
}

Result<Glyph> encodeGlyph(const wvg::WvgDrawing& drawing, const wvg::CompactGrid& grid, const QRectF& place,
                          Problems& warnings) {
    wvg::RoundedDrawing rounded = wvg::roundToGrid(drawing, grid);
    std::ranges::copy_if(rounded.changes, std::back_inserter(warnings),
                         [](const Problem& change) { return change.severity != Severity::Note; });
    const Result<Bytes> stream = wvg::writeDrawing(rounded.drawing);
    if (!stream)
        return fail(stream.error());
    return Glyph{std::move(rounded.drawing), *stream, place};
}

Result<Glyph> encodeCell(const GlyphCell& cell, const Handwriting& writing, GlyphPrecision precision,
                         Problems& warnings) {
    const wvg::CompactGrid grid =
        gridToKeep(writing, cell).value_or(gridFor(cell.aspect, precision.heightBits));
    const QRectF picture(0, 0, cell.aspect, 1);
    const auto onLine = [](double value, double edge, int steps) {
        return std::round(std::clamp(value / edge, 0.0, 1.0) * steps) * edge / steps;
    };
    const drawing::FitRules rules{precision.tolerance,
                                  [&](QPointF at) {
                                      return QPointF(onLine(at.x(), cell.aspect, grid.x.steps()),
                                                     onLine(at.y(), 1, grid.y.steps()));
                                  },
                                  static_cast<double>(grid.x.bits + grid.y.bits), 14};
    const QTransform toGlyph = rectToRect(cell.place, picture);
    wvg::WvgDrawing glyph{wvg::DrawingSize::Character, cell.aspect, 1};
    for (const InkStroke* stroke : cell.strokes) {
        DrawingElements& lines = glyph.pages.front().elements;
        if (const auto* points = std::get_if<QPolygonF>(stroke))
            lines.push_back(
                {wvg::Shape{drawing::toWvg(drawing::fitLine(toGlyph.map(*points), rules).curve, false)}});
        else
            transformElement(lines.emplace_back(wvg::WvgElement{wvg::Shape{std::get<wvg::Path>(*stroke)}}),
                             toGlyph, {});
    }
    return encodeGlyph(glyph, grid, cell.place, warnings);
}

Result<EncodedGlyphs> encodeLine(const std::map<int, GlyphCell>& cells, const Handwriting& writing) {
    EncodedGlyphs line;
    for (const GlyphPrecision precision : kPrecisions) {
        line = {};
        std::size_t octets = 0;
        for (const auto& [column, cell] : cells) {
            Result<Glyph> glyph = encodeCell(cell, writing, precision, line.warnings);
            if (!glyph)
                return fail(glyph.error());
            octets += kGlyphOverhead + glyph->stream.size();
            line.glyphs.push_back(std::move(*glyph));
        }
        if (octets <= kOctetsForElements)
            break;
    }
    return line;
}

Result<Glyph> joinGlyphs(const std::vector<Glyph>& glyphs) {
    double total = 0;
    for (const Glyph& glyph : glyphs)
        total += glyph.drawing.width;
    wvg::WvgDrawing whole{wvg::DrawingSize::Character, aspectFor(total), 1};
    const double squeeze = std::min(1.0, whole.width / total);
    for (double left = 0; const Glyph& glyph : glyphs) {
        for (const wvg::WvgElement& line : glyph.drawing.pages.front().elements)
            transformElement(whole.pages.front().elements.emplace_back(line),
                             QTransform::fromScale(squeeze, 1).translate(left, 0), {});
        left += glyph.drawing.width;
    }
    Problems notShown;
    return encodeGlyph(whole, gridFor(whole.width, kPrecisions.front().heightBits), {}, notShown);
}

}  // namespace

Handwriting handwritingOf(wvg::WvgDrawing glyph) {
    Handwriting writing;
    for (wvg::WvgElement& line : glyph.pages.front().elements) {
        transformElement(line, QTransform::fromScale(1 / glyph.height, 1 / glyph.height), {});
        if (const auto* path = geometryIf<wvg::Path>(line))
            writing.strokes.emplace_back(*path);
    }
    glyph.width /= std::exchange(glyph.height, 1);
    writing.editedGlyph = std::move(glyph);
    return writing;
}

QPainterPath outlineOf(const InkStroke& stroke) {
    QPainterPath outline;
    if (const auto* points = std::get_if<QPolygonF>(&stroke))
        outline.addPolygon(*points);
    else
        outline = drawing::outlineOf({std::get<wvg::Path>(stroke)});
    // Qt neither measures nor paints a lone point.
    if (outline.length() == 0)
        outline.lineTo(outline.currentPosition() + QPointF(1e-4, 0));
    return outline;
}

Result<EncodedGlyphs> encodeHandwriting(const Handwriting& writing) {
    EncodedGlyphs all;
    for (const auto& [number, cells] : cellsOf(writing)) {
        Result<EncodedGlyphs> line = encodeLine(cells, writing);
        if (!line)
            return line;
        std::ranges::move(line->glyphs, std::back_inserter(all.glyphs));
        append(all.warnings, line->warnings);
    }
    if (all.glyphs.empty())
        return all;
    const Result<Glyph> joined = all.glyphs.size() == 1 ? all.glyphs.front() : joinGlyphs(all.glyphs);
    if (!joined)
        return fail(joined.error());
    all.joined = joined->stream;
    return all;
}

}  // namespace ems::ui::drawing_editor
