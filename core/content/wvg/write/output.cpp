#include "core/content/wvg/write/output.h"

#include "core/base/alphabet/gsm7.h"

#include <algorithm>

namespace ems::wvg {

namespace {

void putAspect(WvgOutput& out, const WvgDrawing& drawing) {
    const unsigned aspect = nearestAspect(drawing.width, drawing.height);
    out.put(aspect < 3 ? aspect : aspect + 9, aspect < 3 ? 2 : 4);
    if (aspect != 0 && drawing.size == DrawingSize::Standard)
        out.flag(drawing.height > drawing.width);
}

void putGlyphHeader(WvgOutput& out, const WvgDrawing& drawing) {
    const auto& [x, y] = std::get<CompactGrid>(out.coding.grid);
    const bool compactHeader =
        out.flag(x == y && x.peak == 0 && nearestAspect(drawing.width, drawing.height) == 0);
    if (!compactHeader)
        putAspect(out, drawing);
    out.put(out.coding.kinds >> kGlyphMaskShift, 3);
    out.flag(out.coding.relative);
    if (compactHeader)
        return out.put(x.bits - 3, 2);
    const auto axes = axesFor(DrawingSize::Character);  // In the order of their two codes.
    for (const Axis& axis : {x, y})
        out.put(std::ranges::find(axes, axis) - axes.begin(), 4);
}

void putGeneralInfo(WvgOutput& out, const GeneralInfo& info) {
    const bool ucs2 = out.flag(needsUcs2(info.author) || needsUcs2(info.title));
    for (const std::u16string* text : {&info.author, &info.title})
        if (out.flag(!text->empty()))
            out.string(*text, ucs2);
    if (!out.flag(info.time.has_value()))
        return;
    out.put(info.time->year, 13);
    out.put(info.time->month, 4);
    out.put(info.time->day, 5);
    out.put(info.time->hour, 5);
    out.put(info.time->minute, 6);
    out.put(info.time->second, 6);
}

void putColorConfiguration(WvgOutput& out, Color background) {
    const ColorCoding& colors = out.coding.colors;
    const ColorSchemeInfo& row = schemeInfo(colors.scheme);
    out.put(row.code, row.codeBits);
    out.put(colors.palette.size() - 1, row.paletteSizeBits);
    for (const Color entry : colors.palette)
        out.put(nearestCode(colors.scheme, entry), row.colorBits);
    out.colorUnless(colors.line, kBlack);
    out.colorUnless(colors.fill, kBlack);
    out.colorUnless(background, kWhite);
}

void putMasksAndGenericParameters(WvgOutput& out) {
    const CodingParameters& coding = out.coding;
    out.put(coding.kinds >> kMaskExtensionBits, 8);
    if (out.flag(coding.kinds % (1U << kMaskExtensionBits) != 0))
        out.put(coding.kinds, kMaskExtensionBits);
    for (const bool used :
         {coding.attributes.type, coding.attributes.width, coding.attributes.line, coding.attributes.fill})
        out.flag(used);
    if (out.flag(coding.angles != kDefaultAngles)) {
        out.put(coding.angles.unit, 2);
        out.put(coding.angles.bits - 1, 3);
    }
    if (out.flag(coding.scales != kDefaultScales)) {
        out.put(coding.scales.unit, 2);
        out.put(coding.scales.bits - 1, 4);
    }
    if (out.flag(coding.indexBits != kDefaultIndexBits))
        out.put(coding.indexBits - 1, 4);
    if (coding.hasCurveBits())
        out.put(coding.curveBits - 4, 1);
}

void putFlatParameters(WvgOutput& out, const FlatGrid& grid) {
    const CodingParameters& coding = out.coding;
    out.put(grid.width, 16);
    if (out.flag(grid.height != grid.width))
        out.put(grid.height, 16);
    out.put(coding.coordinateBits[kX], 4);
    out.put(coding.coordinateBits[kY], 4);
    out.flag(coding.allPositive);
    out.put(coding.translationBits, 4);
    out.put(coding.countBits, 4);
    for (const std::size_t level : {0, 1})
        for (const std::size_t direction : {kX, kY})
            out.put(coding.offsetBits[direction][level], 4);
}

void putCompactParameters(WvgOutput& out, const WvgDrawing& drawing, const CompactGrid& grid) {
    putAspect(out, drawing);
    out.put(out.coding.translationBits - 5, 2);
    for (const Axis& axis : {grid.x, grid.y}) {
        out.put(axis.bits - 4, 2);
        out.put(axis.peak, 2);
        if (axis.peak != 0) {
            out.put(axis.peakPosition, 4);
            out.put(axis.peakWidth, 2);
        }
    }
    out.flag(out.coding.redefines);
}

}  // namespace

void WvgOutput::optionalColor(const std::optional<Color>& value) {
    if (flag(value.has_value()))
        color(*value);
}

void WvgOutput::colorUnless(Color value, Color byDefault) {
    if (flag(value != byDefault))
        color(value);
}

void WvgOutput::string(std::u16string_view text, bool ucs2) {
    put(text.size(), 8);
    const Gsm7Alphabet alphabet;
    Bytes septets;
    for (const char16_t character : text) {
        if (ucs2)
            put(character, 16);
        else
            alphabet.encode(character, septets);
    }
    for (const std::uint8_t septet : septets)
        put(septet, 7);
}

void WvgOutput::angle(double degrees) {
    if (flag(degrees != 0))
        put(multipleOf(degrees, kAngleUnits[coding.angles.unit]).value_or(0), coding.angles.bits);
}

void WvgOutput::coordinate(std::int64_t line, std::size_t direction, const GridScope& scope) {
    required.lowest[direction] = std::min(required.lowest[direction], line);
    required.highest[direction] = std::max(required.highest[direction], line);
    ok = ok && (scope.flat || (line >= 0 && line <= scope.lastLine(direction)));
    put(line, scope.flat ? coding.coordinateBits[direction] : scope.bits[direction]);
}

void WvgOutput::point(Point at, const GridScope& scope) {
    for (const std::size_t direction : {kX, kY})
        coordinate(exact(scope.gridLines[direction].lineAt(componentOf(at, direction))), direction, scope);
}

bool needsUcs2(std::u16string_view text) {
    const Gsm7Alphabet alphabet;
    return std::ranges::any_of(text, [&](char16_t character) { return alphabet.septetsFor(character) == 0; });
}

void putHeader(WvgOutput& out, const WvgDrawing& drawing, std::size_t elements) {
    if (!out.flag(drawing.size == DrawingSize::Standard)) {
        putGlyphHeader(out, drawing);
        return out.put(elements, 7);
    }
    out.put(0, 4);  // The version.
    if (out.flag(drawing.info != GeneralInfo{}))
        putGeneralInfo(out, drawing.info);
    putColorConfiguration(out, drawing.background);
    putMasksAndGenericParameters(out);
    if (out.flag(std::holds_alternative<CompactGrid>(out.coding.grid)))
        putCompactParameters(out, drawing, std::get<CompactGrid>(out.coding.grid));
    else
        putFlatParameters(out, std::get<FlatGrid>(out.coding.grid));
    if (out.coding.has(WvgElementKind::AnimationElement))
        out.flag(out.coding.standardAnimation);
    out.put(elements, out.flag(elements > 127) ? 15 : 7);
}

void putType(WvgOutput& out, WvgElementKind kind) {
    out.put(out.coding.typeOf(kind), out.coding.typeBits());
}

}  // namespace ems::wvg
