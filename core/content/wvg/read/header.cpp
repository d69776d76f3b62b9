#include "core/content/wvg/read/productions.h"

#include <algorithm>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNoArea{"wvg-no-area", Severity::Error, "G.6",
                              say("Problem", "The drawing is %1 wide and %2 high, so it has no area.")};
constexpr ProblemKind kBadPeak{
    "wvg-bad-grid", Severity::Error, "G.6",
    say("Problem", "The grid's peak lies outside the picture, or is too wide for its value.")};
constexpr ProblemKind kBadTime{"wvg-bad-time", Severity::Warning, "G.6",
                               say("Problem", "The time stamp is not a date and time, and is left out.")};

constexpr std::array<FieldSpec, kKindCount> kKindFields{{
    {"local-envelope", say("Field", "Local envelope"), "G.2.10"},
    {"polyline", say("Field", "Polyline"), "G.2.1.1"},
    {"circular-polyline", say("Field", "Circular polyline"), "G.2.1.2"},
    {"bezier-polyline", say("Field", "Bezier polyline"), "G.2.1.3"},
    {"simple-shape", say("Field", "Simple shape"), "G.2.3"},
    {"reuse", say("Field", "Reuse"), "G.2.7"},
    {"group", say("Field", "Group"), "G.2.6"},
    {"animation", say("Field", "Animation"), "G.2.8"},
    {"polygon", say("Field", "Polygon"), "G.2.2"},
    {"special-shape", say("Field", "Special shape"), "G.2.4"},
    {"frame", say("Field", "Frame"), "G.2.9"},
    {"text", say("Field", "Text"), "G.2.5"},
    {"extended", say("Field", "Extended element"), "G.2.11"},
}};

constexpr std::array kSizeNames{say("Field", "Character size"), say("Field", "Standard")};
constexpr std::array kFormNames{say("Field", "Standard"), say("Field", "Compact")};
constexpr std::array kModeNames{say("Field", "Flat"), say("Field", "Compact")};
constexpr std::array kOrientationNames{say("Field", "Landscape"), say("Field", "Portrait")};
constexpr std::array kAnimationNames{say("Field", "Simple"), say("Field", "Standard")};
constexpr std::array kGlyphPeakNames{say("Field", "Even"), say("Field", "1.5 at 1/2"),
                                     say("Field", "1.5 at 1/3"), say("Field", "1.5 at 2/3")};
constexpr std::array kSchemeNames{
    say("Field", "Black and white"),  say("Field", "2-bit grey"), say("Field", "2-bit predefined"),
    say("Field", "6-bit RGB"),        say("Field", "Web-safe"),   say("Field", "6-bit RGB palette"),
    say("Field", "Web-safe palette"), say("Field", "12-bit RGB"), say("Field", "24-bit RGB")};
constexpr std::array kAspectNames{"1:1", "4:3", "16:9", "64:27", "256:81", "1024:243", "4096:729"};

/// Lists the titles of the specs whose bits are set. The first spec has the highest bit.
Phrase maskMeaning(unsigned mask, std::span<const FieldSpec> specs) {
    Phrase list;
    for (std::size_t index = 0; index < specs.size(); ++index)
        if ((mask >> (specs.size() - 1 - index) & 1) != 0)
            list = list.empty() ? specs[index].title() : say("Field", "%1, %2")(list, specs[index].title);
    return list.empty() ? say("Field", "None")() : list;
}

template <unsigned Shift>
Phrase kindsMeaning(unsigned mask) {
    return maskMeaning(mask << Shift, kKindFields);
}

Phrase attributesMeaning(unsigned mask) {
    return maskMeaning(mask,
                       std::array{field::kLineType, field::kLineWidth, field::kLineColor, field::kFilled});
}

template <unsigned Minimum>
Phrase linesMeaning(unsigned code) {
    return say("Field", "%1 bits, %2 grid lines")(code + Minimum, (1U << (code + Minimum)) - 1);
}

constexpr FieldSpec kHeaderField{"wvg-header", say("Field", "Drawing header"), "G.6"};
constexpr FieldSpec kSizeField{"wvg-type", say("Field", "WVG type"), "G.1.1", 1, nameFromList<kSizeNames>};
constexpr FieldSpec kFormField{"header-form", say("Field", "Header form"), "G.5", 1,
                               nameFromList<kFormNames>};
constexpr FieldSpec kLineMaskField{"line-element-mask", say("Field", "Line element mask"), "", 3,
                                   kindsMeaning<kGlyphMaskShift>};
constexpr FieldSpec kRelativeUseField{"relative-use", say("Field", "Relative points used"), "G.1.3.3", 1,
                                      yesOrNo};
constexpr FieldSpec kGlyphBitsField{"coordinate-bits", say("Field", "Coordinate bits"), "", 2,
                                    linesMeaning<3>};
constexpr FieldSpec kGlyphPeakField{"peak-description", say("Field", "Peak"), "", 2,
                                    nameFromList<kGlyphPeakNames>};
constexpr FieldSpec kVersionField{"version", say("Field", "Version"), "", 4};
constexpr FieldSpec kInfoField{"general-info", say("Field", "General information")};
constexpr FieldSpec kAuthorField{"author", say("Field", "Author")};
constexpr FieldSpec kTitleField{"title", say("Field", "Title")};
constexpr FieldSpec kTimeField{"time-stamp", say("Field", "Time stamp")};
constexpr FieldSpec kYearField{"year", say("Field", "Year")};
constexpr FieldSpec kMonthField{"month", say("Field", "Month"), "", 4};
constexpr FieldSpec kDayField{"day", say("Field", "Day"), "", 5};
constexpr FieldSpec kHourField{"hour", say("Field", "Hour"), "", 5};
constexpr FieldSpec kMinuteField{"minute", say("Field", "Minute"), "", 6};
constexpr FieldSpec kSecondField{"second", say("Field", "Second"), "", 6};
constexpr FieldSpec kColorsField{"colour-configuration", say("Field", "Colours"), "G.1.4"};
constexpr FieldSpec kSchemeField{"colour-scheme", say("Field", "Colour scheme")};
constexpr FieldSpec kPaletteSizeField{"palette-size", say("Field", "Palette size"), "", 0, countFrom<1>};
constexpr FieldSpec kPaletteEntryField{"palette-entry", say("Field", "Palette entry")};
constexpr FieldSpec kDefaultLineField{"default-line-colour", say("Field", "Default line colour")};
constexpr FieldSpec kDefaultFillField{"default-fill-colour", say("Field", "Default fill colour")};
constexpr FieldSpec kBackgroundField{"background-colour", say("Field", "Background colour")};
constexpr FieldSpec kElementMaskField{"element-mask", say("Field", "Element mask"), "", 8,
                                      kindsMeaning<kMaskExtensionBits>};
constexpr FieldSpec kMaskExtensionField{"mask-extension", say("Field", "Mask extension"), "",
                                        kMaskExtensionBits, kindsMeaning<0>};
constexpr FieldSpec kAttributeMaskField{"attribute-mask", say("Field", "Attribute mask"), "G.3", 4,
                                        attributesMeaning};
constexpr FieldSpec kAnglesField{"angle-parameters", say("Field", "Angle parameters")};
constexpr FieldSpec kAngleUnitField{"angle-unit", say("Field", "Angle unit"), "", 2,
                                    [](unsigned code) { return degreesMeaning(kAngleUnits[code]); }};
constexpr FieldSpec kAngleBitsField{"angle-bits", say("Field", "Angle bits"), "", 3, bitsFrom<1>};
constexpr FieldSpec kScalesField{"scale-parameters", say("Field", "Scale parameters")};
constexpr FieldSpec kScaleUnitField{"scale-unit", say("Field", "Scale unit"), "", 2, [](unsigned code) {
                                        return verbatim("1/" + std::to_string(4 << 2 * code));
                                    }};
constexpr FieldSpec kScaleBitsField{"scale-bits", say("Field", "Scale bits"), "", 4, bitsFrom<1>};
constexpr FieldSpec kIndexBitsField{"index-bits", say("Field", "Index bits"), "", 4, bitsFrom<1>};
constexpr FieldSpec kCurveBitsField{"curve-offset-bits", say("Field", "Curve offset bits"), "", 1,
                                    bitsFrom<4>};
constexpr FieldSpec kModeField{"coordinate-mode", say("Field", "Coordinate mode"), "G.1.3", 1,
                               nameFromList<kModeNames>};
constexpr FieldSpec kFlatField{"flat-parameters", say("Field", "Flat coordinates"), "G.1.3.2"};
constexpr FieldSpec kPictureWidthField{"drawing-width", say("Field", "Drawing width"), "", 16};
constexpr FieldSpec kPictureHeightField{"drawing-height", say("Field", "Drawing height"), "", 16};
constexpr FieldSpec kXBitsField{"x-bits", say("Field", "X bits"), "", 4, bitsMeaning};
constexpr FieldSpec kYBitsField{"y-bits", say("Field", "Y bits"), "", 4, bitsMeaning};
constexpr FieldSpec kAllPositiveField{"all-positive", say("Field", "X and Y all positive"), "", 1, yesOrNo};
constexpr FieldSpec kFlatTranslationField{"translation-bits", say("Field", "Translation bits"), "", 4,
                                          bitsMeaning};
constexpr FieldSpec kCountBitsField{"point-count-bits", say("Field", "Point count bits"), "", 4, bitsMeaning};
constexpr std::array<FieldSpec, 4> kOffsetBitsFields{{
    {"offset-x-bits-1", say("Field", "X offset bits, level 1"), "", 4, bitsMeaning},
    {"offset-y-bits-1", say("Field", "Y offset bits, level 1"), "", 4, bitsMeaning},
    {"offset-x-bits-2", say("Field", "X offset bits, level 2"), "", 4, bitsMeaning},
    {"offset-y-bits-2", say("Field", "Y offset bits, level 2"), "", 4, bitsMeaning},
}};
constexpr FieldSpec kCompactField{"compact-parameters", say("Field", "Compact coordinates"), "G.1.3.1"};
constexpr FieldSpec kAspectField{"aspect-ratio", say("Field", "Aspect ratio"), "G.1.3.1"};
constexpr FieldSpec kOrientationField{"orientation", say("Field", "Orientation"), "", 1,
                                      nameFromList<kOrientationNames>};
constexpr FieldSpec kCompactTranslationField{"translation-bits", say("Field", "Translation bits"), "", 2,
                                             bitsFrom<5>};
constexpr FieldSpec kXAxisField{"x-grid", say("Field", "Grid along X"), "G.1.3.1"};
constexpr FieldSpec kYAxisField{"y-grid", say("Field", "Grid along Y"), "G.1.3.1"};
constexpr FieldSpec kAxisBitsField{"coordinate-bits", say("Field", "Coordinate bits"), "", 2,
                                   linesMeaning<4>};
constexpr FieldSpec kPeakField{"peak-value", say("Field", "Peak value"), "", 2,
                               [](unsigned code) { return verbatim(decimal(1 + code / 2.0)); }};
constexpr FieldSpec kPeakPositionField{"peak-position", say("Field", "Peak position"), "", 4,
                                       [](unsigned code) { return verbatim(std::to_string(code) + "/12"); }};
constexpr FieldSpec kPeakWidthField{"peak-width", say("Field", "Peak width"), "", 2,
                                    [](unsigned code) { return verbatim(decimal((3 + code) / 10.0)); }};
constexpr FieldSpec kRedefineHintField{"redefine-resolution-hint", say("Field", "Resolution redefined"), "",
                                       1, yesOrNo};
constexpr FieldSpec kAnimationModeField{"animation-mode", say("Field", "Animation mode"), "G.2.8", 1,
                                        nameFromList<kAnimationNames>};
constexpr FieldSpec kLongCountField{"long-count", say("Field", "Long count"), "", 1, yesOrNo};
constexpr FieldSpec kElementCountField{"element-count", say("Field", "Number of elements")};

/// Gives the width over the height.
double readAspect(WvgInput& in) {
    const bool wide = in.peek(2) == 0b11;
    const unsigned code = in.number(kAspectField, wide ? 4 : 2);
    const unsigned aspect = code >= 0b1100 ? code - 9 : code;
    in.fields.annotate([&](Field& field) { field.meaning = verbatim(kAspectNames[aspect]); });
    const bool portrait =
        aspect != 0 && in.coding.size == DrawingSize::Standard && in.flag(kOrientationField);
    return portrait ? 1 / ratioOf(aspect) : ratioOf(aspect);
}

void useCompactGrid(WvgInput& in, WvgDrawing& drawing, const CompactGrid& grid, double ratio) {
    in.coding.grid = grid;
    drawing.width = grid.x.steps();
    drawing.height = drawing.width / ratio;
}

Axis readGlyphAxis(WvgInput& in, const FieldSpec& spec) {
    const FieldReader::Group group(in.fields, spec);
    const unsigned bits = in.fields.read(kGlyphBitsField);
    return axesFor(DrawingSize::Character)[bits * 4 + in.fields.read(kGlyphPeakField)];
}

void readGlyphHeader(WvgInput& in, WvgDrawing& drawing) {
    const bool compactHeader = in.flag(kFormField);
    const double ratio = compactHeader ? 1 : readAspect(in);
    in.coding.kinds = in.fields.read(kLineMaskField) << kGlyphMaskShift;
    in.coding.relative = in.flag(kRelativeUseField);
    const Axis x = compactHeader ? Axis{in.fields.read(kGlyphBitsField) + 3} : readGlyphAxis(in, kXAxisField);
    useCompactGrid(in, drawing, {x, compactHeader ? x : readGlyphAxis(in, kYAxisField)}, ratio);
}

TimeStamp readTimeStamp(WvgInput& in) {
    const auto part = [&](const FieldSpec& spec) { return static_cast<int>(in.fields.read(spec)); };
    return {in.signedNumber(kYearField, 13),
            part(kMonthField),
            part(kDayField),
            part(kHourField),
            part(kMinuteField),
            part(kSecondField)};
}

GeneralInfo readGeneralInfo(WvgInput& in) {
    const bool ucs2 = in.flag(field::kCodeMode);
    const auto text = [&](const FieldSpec& spec) {
        return in.optional(spec, [&] { return in.string(ucs2); }).value_or(u"");
    };
    GeneralInfo info{text(kAuthorField), text(kTitleField)};
    const std::size_t start = in.fields.position();
    info.time = in.optional(kTimeField, [&] { return readTimeStamp(in); });
    if (info.time && !isValid(*info.time)) {
        in.reportError(kBadTime(), BitRange{start, in.fields.position() - start});
        info.time.reset();
    }
    return info;
}

void readColors(WvgInput& in, WvgDrawing& drawing) {
    const FieldReader::Group group(in.fields, kColorsField);
    const auto row = std::ranges::find_if(
        kSchemes, [&](const ColorSchemeInfo& each) { return in.peek(each.codeBits) == each.code; });
    const auto index = static_cast<std::size_t>(row - kSchemes.begin());
    in.number(kSchemeField, row->codeBits);
    in.fields.annotate([&](Field& field) { field.meaning = kSchemeNames[index](); });
    ColorCoding& colors = in.coding.colors;
    colors.scheme = static_cast<ColorScheme>(index);
    if (row->paletteSizeBits > 0) {
        std::vector<Color> palette(in.number(kPaletteSizeField, row->paletteSizeBits) + 1);
        for (Color& entry : palette)
            entry = in.color(kPaletteEntryField);
        colors.palette = std::move(palette);
    }
    colors.line = in.optionalColor(kDefaultLineField).value_or(kBlack);
    colors.fill = in.optionalColor(kDefaultFillField).value_or(kBlack);
    drawing.background = in.optionalColor(kBackgroundField).value_or(kWhite);
}

void readMasksAndGenericParameters(WvgInput& in) {
    CodingParameters& coding = in.coding;
    coding.kinds = in.fields.read(kElementMaskField) << kMaskExtensionBits;
    coding.kinds |=
        in.optional(kMaskExtensionField, [&] { return in.fields.read(kMaskExtensionField); }).value_or(0);
    const unsigned mask = in.fields.read(kAttributeMaskField);
    coding.attributes = {(mask & 8) != 0, (mask & 4) != 0, (mask & 2) != 0, (mask & 1) != 0};
    const auto readValueCoding = [&](const FieldSpec& spec, const FieldSpec& unit, const FieldSpec& bits) {
        return in.optional(spec, [&] { return ValueCoding{in.fields.read(unit), in.fields.read(bits) + 1}; });
    };
    coding.angles = readValueCoding(kAnglesField, kAngleUnitField, kAngleBitsField).value_or(kDefaultAngles);
    coding.scales = readValueCoding(kScalesField, kScaleUnitField, kScaleBitsField).value_or(kDefaultScales);
    coding.indexBits = in.optional(kIndexBitsField, [&] {
                             return in.fields.read(kIndexBitsField) + 1;
                         }).value_or(kDefaultIndexBits);
    if (coding.hasCurveBits())
        coding.curveBits = in.fields.read(kCurveBitsField) + 4;
}

void readFlatParameters(WvgInput& in, WvgDrawing& drawing) {
    const FieldReader::Group group(in.fields, kFlatField);
    const std::size_t start = in.fields.position();
    const unsigned width = in.fields.read(kPictureWidthField);
    const unsigned height =
        in.optional(kPictureHeightField, [&] { return in.fields.read(kPictureHeightField); }).value_or(width);
    if (width == 0 || height == 0)
        in.reportFatal(kNoArea(width, height), BitRange{start, in.fields.position() - start});
    drawing.width = width;
    drawing.height = height;
    CodingParameters& coding = in.coding;
    coding.grid = FlatGrid{static_cast<int>(width), static_cast<int>(height)};
    coding.coordinateBits = {in.fields.read(kXBitsField), in.fields.read(kYBitsField)};
    coding.allPositive = in.flag(kAllPositiveField);
    coding.translationBits = in.fields.read(kFlatTranslationField);
    coding.countBits = in.fields.read(kCountBitsField);
    for (std::size_t index = 0; index < kOffsetBitsFields.size(); ++index)
        coding.offsetBits[index % 2][index / 2] = in.fields.read(kOffsetBitsFields[index]);
}

Axis readAxis(WvgInput& in, const FieldSpec& spec) {
    const FieldReader::Group group(in.fields, spec);
    Axis axis{in.fields.read(kAxisBitsField) + 4, in.fields.read(kPeakField)};
    if (axis.peak == 0)
        return axis;
    const std::size_t start = in.fields.position();
    axis.peakPosition = in.fields.read(kPeakPositionField);
    axis.peakWidth = in.fields.read(kPeakWidthField);
    if (!isValid(CompactGrid{axis, axis}, DrawingSize::Standard))
        in.reportFatal(kBadPeak(), BitRange{start, in.fields.position() - start});
    return axis;
}

void readCompactParameters(WvgInput& in, WvgDrawing& drawing) {
    const FieldReader::Group group(in.fields, kCompactField);
    const double ratio = readAspect(in);
    in.coding.translationBits = in.fields.read(kCompactTranslationField) + 5;
    useCompactGrid(in, drawing, {readAxis(in, kXAxisField), readAxis(in, kYAxisField)}, ratio);
    in.coding.redefines = in.flag(kRedefineHintField);
}

void readStandardHeader(WvgInput& in, WvgDrawing& drawing) {
    in.fields.read(kVersionField);
    drawing.info = in.optional(kInfoField, [&] { return readGeneralInfo(in); }).value_or(GeneralInfo{});
    readColors(in, drawing);
    readMasksAndGenericParameters(in);
    if (in.flag(kModeField))
        readCompactParameters(in, drawing);
    else
        readFlatParameters(in, drawing);
    in.coding.standardAnimation =
        in.coding.has(WvgElementKind::AnimationElement) && in.flag(kAnimationModeField);
}

}  // namespace

std::optional<WvgHeader> readHeader(WvgInput& in) {
    const FieldReader::Group group(in.fields, kHeaderField);
    WvgHeader header;
    WvgDrawing& drawing = header.drawing;
    const bool standard = in.flag(kSizeField);
    in.coding.size = drawing.size = standard ? DrawingSize::Standard : DrawingSize::Character;
    if (standard)
        readStandardHeader(in, drawing);
    else
        readGlyphHeader(in, drawing);
    header.elements = in.number(kElementCountField, standard && in.flag(kLongCountField) ? 15 : 7);
    if (!in.fields.ok())
        return std::nullopt;
    drawing.grid = in.coding.grid;
    in.scope = in.global = globalScope(in.coding.grid, drawing.width, drawing.height);
    return header;
}

const FieldSpec& specOf(WvgElementKind kind) {
    return kKindFields[static_cast<std::size_t>(kind)];
}

}  // namespace ems::wvg
