#include "core/content/wvg/read/productions.h"

#include <bitset>
#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNoArrayHeight{
    "wvg-bad-array", Severity::Error, "G.6",
    say("Problem", "An array of one column has no width, so its height must be given. It is taken as 0.")};

constexpr ProblemKind kNoTransform{
    "wvg-no-transform", Severity::Warning, "G.2.8.1",
    say("Problem", "A simple animation has neither a begin nor an end transform.")};

Phrase timeMeaning(unsigned ticks) {
    return say("Field", "%1 ms")((ticks * kTimeUnit).count());
}

constexpr std::array kCycleNames{say("Field", "Short"), say("Field", "Long")};
constexpr std::array kDirectionNames{say("Field", "Anticlockwise"), say("Field", "Clockwise")};

constexpr FieldSpec kTransformField{"transform", say("Field", "Transform"), "G.4"};
constexpr std::array<FieldSpec, 2> kTranslationFields{
    {{"translate-x", say("Field", "Translate X")}, {"translate-y", say("Field", "Translate Y")}}};
constexpr FieldSpec kMoreTransformField{"more-transform", say("Field", "Angle, scale and centre follow"), "",
                                        1, yesOrNo};
constexpr FieldSpec kScaleXField{"scale-x", say("Field", "Scale X")};
constexpr FieldSpec kScaleYField{"scale-y", say("Field", "Scale Y")};
constexpr std::array<FieldSpec, 2> kPivotFields{
    {{"centre-x", say("Field", "Centre X")}, {"centre-y", say("Field", "Centre Y")}}};
constexpr FieldSpec kDisplayField{"display", say("Field", "Shown"), "", 1, yesOrNo};
constexpr FieldSpec kArrayField{"array", say("Field", "Array")};
constexpr FieldSpec kArrayColumnsField{"columns", say("Field", "Columns"), "", 4, countFrom<1>};
constexpr FieldSpec kArrayRowsField{"rows", say("Field", "Rows"), "", 4, countFrom<1>};
constexpr std::array<FieldSpec, 2> kArrayExtentFields{
    {{"array-width", say("Field", "Array width")}, {"array-height", say("Field", "Array height")}}};
constexpr FieldSpec kOverrideField{"override", say("Field", "Overridden attributes")};
constexpr FieldSpec kCycleField{"cycle", say("Field", "Cycle"), "G.2.8.1", 1, nameFromList<kCycleNames>};
constexpr FieldSpec kVisibilityField{"visibility", say("Field", "Visibility"), "G.2.8.1"};
constexpr FieldSpec kBeginField{"begin-transform", say("Field", "Begin transform"), "G.4"};
constexpr FieldSpec kEndField{"end-transform", say("Field", "End transform"), "G.4"};
constexpr FieldSpec kBounceField{"bounce", say("Field", "Bounces"), "", 1, yesOrNo};
constexpr FieldSpec kDirectionField{"rotation-direction", say("Field", "Direction of rotation"), "", 1,
                                    nameFromList<kDirectionNames>};
constexpr FieldSpec kFullTurnField{"round", say("Field", "Full turn"), "", 1, yesOrNo};
constexpr FieldSpec kColorChangeField{"colours", say("Field", "Colours"), "G.2.8.2"};
constexpr FieldSpec kBeginLineField{"begin-line-colour", say("Field", "Begin line colour")};
constexpr FieldSpec kBeginFillField{"begin-fill-colour", say("Field", "Begin fill colour")};
constexpr FieldSpec kEndLineField{"end-line-colour", say("Field", "End line colour")};
constexpr FieldSpec kEndFillField{"end-fill-colour", say("Field", "End fill colour")};
constexpr FieldSpec kBeginTimeField{"begin-time", say("Field", "Begin time"), "G.2.8.2", kTimeBits,
                                    timeMeaning};
constexpr FieldSpec kDurationField{"duration", say("Field", "Duration"), "G.2.8.2", kTimeBits, timeMeaning};
constexpr FieldSpec kExistAfterField{"exist-after", say("Field", "Stays afterwards"), "", 1, yesOrNo};
constexpr FieldSpec kRepeatField{"repeat", say("Field", "Repeats"), "", 1, yesOrNo};
constexpr FieldSpec kLocalBitsField{"coordinate-bits", say("Field", "Coordinate bits"), "", 2, bitsFrom<3>};
constexpr FieldSpec kOriginField{"origin", say("Field", "Origin")};
constexpr FieldSpec kKeepField{"keep-last-frame", say("Field", "Keeps the last frame"), "", 1, yesOrNo};
constexpr FieldSpec kNewBackgroundField{"background-colour", say("Field", "Background colour")};
constexpr FieldSpec kSizeBitsField{"size-bits", say("Field", "Width of the size field"), "", 5, bitsMeaning};
constexpr FieldSpec kPayloadSizeField{"size", say("Field", "Size"), "", 0, inOctets};
constexpr FieldSpec kExtendedTypeField{"extended-type", say("Field", "Type"), "", 8,
                                       [](unsigned) { return say("Field", "Not defined; skipped")(); }};
constexpr FieldSpec kPayloadField{"payload", say("Field", "Payload")};
constexpr FieldSpec kPayloadOctetField{"octet", say("Field", "Octet"), "", 8};

/// Reads a value that may be left out, and notes it as its field's meaning: as a length if it has a
/// direction.
template <typename Read>
std::optional<double> optionalMeasure(WvgInput& in, const FieldSpec& spec,
                                      std::optional<std::size_t> direction, const Read& read) {
    return in.optional(spec, [&] {
        const std::size_t start = in.fields.position();
        const double value = read();
        in.setMeaning(start, [&] {
            return direction ? in.lengthMeaning(value, *direction) : verbatim(decimal(value));
        });
        return value;
    });
}

double readTranslation(WvgInput& in, std::size_t direction) {
    const FieldSpec& spec = kTranslationFields[direction];
    return optionalMeasure(in, spec, direction,
                           [&] {
                               return in.signedNumber(spec, in.coding.translationBits) *
                                      in.scope.gridLines[direction].step();
                           })
        .value_or(0);
}

std::optional<double> readScale(WvgInput& in, const FieldSpec& spec) {
    const ValueCoding scales = in.coding.scales;
    return optionalMeasure(in, spec, std::nullopt,
                           [&] { return in.signedNumber(spec, scales.bits) * kScaleUnits[scales.unit]; });
}

std::optional<double> readPivot(WvgInput& in, std::size_t direction) {
    const FieldSpec& spec = kPivotFields[direction];
    return optionalMeasure(in, spec, direction, [&] {
        return in.scope.gridLines[direction].position(in.scope.flat
                                                          ? in.signedNumber(spec, in.coding.translationBits)
                                                          : in.coordinate(spec, direction, in.scope));
    });
}

Transform readTransform(WvgInput& in) {
    Transform transform{.translation = {readTranslation(in, kX), readTranslation(in, kY)}};
    if (!in.flag(kMoreTransformField))
        return transform;
    transform.angle = in.angle();
    transform.scaleX = readScale(in, kScaleXField).value_or(1);
    transform.scaleY = readScale(in, kScaleYField).value_or(std::abs(transform.scaleX));
    const std::optional<double> x = readPivot(in, kX);
    const std::optional<double> y = readPivot(in, kY);
    if (x || y)
        transform.center = Point{x.value_or(0), y.value_or(0)};
    return transform;
}

Transform readOptionalTransform(WvgInput& in, const FieldSpec& spec) {
    return in.optional(spec, [&] { return readTransform(in); }).value_or(Transform{});
}

ReuseArray readArray(WvgInput& in) {
    const auto extent = [&](std::size_t direction) {
        return static_cast<double>(in.coordinate(kArrayExtentFields[direction], direction, in.scope)) *
               in.scope.gridLines[direction].step();
    };
    ReuseArray array{.columns = static_cast<int>(in.fields.read(kArrayColumnsField)) + 1};
    if (array.columns > 1)
        array.width = extent(kX);
    array.rows = static_cast<int>(in.fields.read(kArrayRowsField)) + 1;
    if (array.rows == 1)
        return array;
    const std::optional<double> height = in.optional(kArrayExtentFields[kY], [&] { return extent(kY); });
    if (!height && array.columns == 1)
        in.reportError(kNoArrayHeight());
    array.height = height.value_or(array.width);
    return array;
}

StyleOverride readOverride(WvgInput& in) {
    return {in.optional(field::kLineType, [&] { return readLineType(in); }),
            in.optional(field::kLineWidth, [&] { return readLineWidth(in); }),
            in.optionalColor(field::kLineColor),
            in.optional(field::kFilled, [&] { return in.flag(field::kFilled); }),
            in.optionalColor(field::kFillColor)};
}

std::uint8_t readVisibility(WvgInput& in, bool longCycle) {
    const unsigned steps = longCycle ? 8 : 4;
    const unsigned shown = in.number(kVisibilityField, steps);
    in.fields.annotate(
        [&](Field& field) { field.meaning = verbatim(std::bitset<8>(shown).to_string().substr(8 - steps)); });
    return octet(longCycle ? shown : shown << 4 | 0x0F);
}

ColorChange readColorChange(WvgInput& in) {
    const ColorCoding& byDefault = in.coding.colors;
    return {in.optionalColor(kBeginLineField).value_or(byDefault.line),
            in.optionalColor(kBeginFillField).value_or(byDefault.fill),
            in.optionalColor(kEndLineField).value_or(byDefault.line),
            in.optionalColor(kEndFillField).value_or(byDefault.fill)};
}

AnimationEndMode readEndMode(WvgInput& in) {
    if (!in.flag(kExistAfterField))
        return AnimationEndMode::Disappear;
    if (!in.flag(kRepeatField))
        return AnimationEndMode::Stay;
    return in.flag(kBounceField) ? AnimationEndMode::Bounce : AnimationEndMode::Repeat;
}

void readTurn(WvgInput& in, Motion& motion) {
    motion.fullTurn =
        in.fields.bitsLeft() >= 2 && bitsAt(in.fields.rest(), in.fields.position() % 8 + 1, 1) != 0;
    motion.clockwise = in.flag(kDirectionField);
    if (motion.clockwise != motion.turnsClockwise())
        in.fields.annotate([&motion](Field& field) {
            field.meaning = say("Field", "Not used: without a full turn the angles decide. %1")(
                kDirectionNames[motion.turnsClockwise() ? 1 : 0]);
        });
    motion.clockwise = motion.clockwise || motion.turnsByAngles();
    in.flag(kFullTurnField);
}

}  // namespace

Group readGroupStart(WvgInput& in) {
    return {.transform = readOptionalTransform(in, kTransformField), .shown = in.flag(kDisplayField)};
}

Reuse readReuse(WvgInput& in) {
    Reuse reuse;
    {
        const FieldReader::Group group(in.fields, kTransformField);
        reuse.transform = readTransform(in);
    }
    reuse.array = in.optional(kArrayField, [&] { return readArray(in); }).value_or(ReuseArray{});
    reuse.style = in.optional(kOverrideField, [&] { return readOverride(in); }).value_or(StyleOverride{});
    return reuse;
}

SimpleAnimation readSimpleAnimation(WvgInput& in) {
    SimpleAnimation animation{.longCycle = in.flag(kCycleField)};
    animation.visibility =
        in.optional(kVisibilityField, [&] { return readVisibility(in, animation.longCycle); }).value_or(0xFF);
    const std::size_t start = in.fields.position();
    animation.motion = {readOptionalTransform(in, kBeginField), readOptionalTransform(in, kEndField)};
    if (in.fields.ok() && in.fields.position() == start + 2)
        in.reportOnce(kNoTransform(), {start, 2});
    animation.bounce = in.flag(kBounceField);
    readTurn(in, animation.motion);
    return animation;
}

StandardAnimation readStandardAnimation(WvgInput& in) {
    StandardAnimation animation{
        .motion = {readOptionalTransform(in, kBeginField), readOptionalTransform(in, kEndField)}};
    readTurn(in, animation.motion);
    animation.colors = in.optional(kColorChangeField, [&] { return readColorChange(in); });
    animation.start = in.fields.read(kBeginTimeField) * kTimeUnit;
    animation.duration = in.fields.read(kDurationField) * kTimeUnit;
    animation.endMode = readEndMode(in);
    return animation;
}

LocalEnvelope readEnvelopeStart(WvgInput& in) {
    LocalEnvelope envelope{.resolution = in.fields.read(field::kResolution),
                           .bits = in.fields.read(kLocalBitsField) + 3};
    envelope.origin = in.point(kOriginField, in.global);
    return envelope;
}

Page readFrame(WvgInput& in) {
    return {.keepsPrevious = in.flag(kKeepField), .background = in.optionalColor(kNewBackgroundField)};
}

ExtendedElement readExtended(WvgInput& in) {
    const std::size_t size = in.number(kPayloadSizeField, in.fields.read(kSizeBitsField));
    ExtendedElement extended{.type = in.fields.readOctet(kExtendedTypeField)};
    const FieldReader::Group group(in.fields, kPayloadField);
    while (extended.payload.size() < size && in.fields.ok())
        extended.payload.push_back(in.fields.readOctet(kPayloadOctetField));
    return extended;
}

}  // namespace ems::wvg
