#include "core/sms/tpdu/ems_element_reader.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/element_reader.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/pixel_fields.h"
#include "core/sms/tpdu/predefined.h"
#include "core/sms/tpdu/read_problems.h"
#include "core/sms/tpdu/wvg_fields.h"

namespace ems {

namespace {

constexpr unsigned kReservedFontSize = 3;

template <typename Enum>
Phrase named(unsigned value) {
    return nameOf(static_cast<Enum>(value))();
}

Phrase formatLengthMeaning(unsigned length) {
    return length == 0 ? say("Field", "The default for all that follows")()
                       : sayN("Field", "%n character(s)")(length);
}

Phrase fontSizeMeaning(unsigned size) {
    return size == kReservedFontSize ? kReserved() : named<FontSize>(size);
}

Phrase elementCountMeaning(unsigned count) {
    return count == 0 ? say("Field", "All that follow")() : sayN("Field", "The next %n element(s)")(count);
}

constexpr FieldSpec kPositionField{"position", say("Field", "Position"), "", 8, afterCharacters};
constexpr FieldSpec kFormatStart{"start", say("Field", "Start"), "", 8, afterCharacters};
constexpr FieldSpec kFormatLength{"length", say("Field", "Length of the run"), "", 8, formatLengthMeaning};
constexpr FieldSpec kStrikethrough{"strikethrough", say("Field", "Strikethrough"), "", 1, yesOrNo};
constexpr FieldSpec kUnderline{"underline", say("Field", "Underline"), "", 1, yesOrNo};
constexpr FieldSpec kItalic{"italic", say("Field", "Italic"), "", 1, yesOrNo};
constexpr FieldSpec kBold{"bold", say("Field", "Bold"), "", 1, yesOrNo};
constexpr FieldSpec kFontSize{"size", say("Field", "Font size"), "", 2, fontSizeMeaning};
constexpr FieldSpec kAlignment{"alignment", say("Field", "Alignment"), "", 2, named<TextAlignment>};
constexpr FieldSpec kBackground{"background", say("Field", "Background colour"), "", 4, named<TextColor>};
constexpr FieldSpec kForeground{"foreground", say("Field", "Text colour"), "", 4, named<TextColor>};
constexpr FieldSpec kIMelodyField{"imelody", say("Field", "iMelody text"), "9.2.3.24.10.3.1"};
constexpr FieldSpec kWidthInOctets{"width", say("Field", "Width in eights of pixels"), "", 8,
                                   [](unsigned octets) { return inPixels(octets * 8); }};
constexpr FieldSpec kPromptCount{"objects", say("Field", "Number of objects"), "", 8};
constexpr FieldSpec kElementCount{"elements", say("Field", "Applies to"), "", 8, elementCountMeaning};
constexpr FieldSpec kNotForwarded{"no-forwarding", say("Field", "Must not be forwarded"), "", 1, yesOrNo};

Phrase summariseObject(const BasicObject& object) {
    if (object.iei == Iei::PredefinedSound)
        return predefinedSoundName(object.data[0]);
    if (object.iei == Iei::PredefinedAnimation)
        return predefinedAnimationName(object.data[0]);
    if (object.width == 0)
        return sayN("Field", "%n octet(s)")(object.data.size());
    return say("Field", "%1×%2 pixels")(object.width, object.height);
}

}  // namespace

std::optional<Element> readTextFormat(FieldReader& in, Iei) {
    TextFormat format{in.readOctet(kFormatStart), in.readOctet(kFormatLength), {}};
    TextStyle& style = format.style;
    style.strikethrough = in.readFlag(kStrikethrough);
    style.underline = in.readFlag(kUnderline);
    style.italic = in.readFlag(kItalic);
    style.bold = in.readFlag(kBold);
    if (const unsigned size = in.read(kFontSize); size != kReservedFontSize)
        style.size = static_cast<FontSize>(size);
    else
        in.report(problem::kReservedValue(kFontSize.title, size));
    style.align = static_cast<TextAlignment>(in.read(kAlignment));
    if (in.octetsLeft() > 0) {
        style.background = static_cast<TextColor>(in.read(kBackground));
        style.color = static_cast<TextColor>(in.read(kForeground));
    }
    return format;
}

std::optional<Element> readPredefined(FieldReader& in, Iei iei) {
    const bool sound = iei == Iei::PredefinedSound;
    const std::uint8_t position = in.readOctet(kPositionField);
    const std::uint8_t number = in.readOctet(sound ? kSoundNumberField : kAnimationNumberField);
    if (number < (sound ? kPredefinedSounds : kPredefinedAnimations))
        return BasicObject{.iei = iei, .position = position, .data = {number}};
    in.report(problem::kReservedObject(nameOf(iei), number));
    return RawElement{iei, {position, number}};
}

std::optional<Element> readUserSound(FieldReader& in, Iei iei) {
    BasicObject sound{.iei = iei, .position = in.readOctet(kPositionField)};
    sound.data = toBytes(in.readOctets(kIMelodyField, in.octetsLeft()));
    if (!sound.data.empty() && isUtf8(asText(sound.data)))
        in.annotate([&](Field& field) { field.value = std::string(asText(sound.data)); });
    return sound;
}

std::optional<Element> readAnimation(FieldReader& in, Iei iei) {
    const int side = iei == Iei::LargeAnimation ? 16 : 8;
    BasicObject animation{iei, in.readOctet(kPositionField), side, side, toBytes(in.rest())};
    readFrames(in, {side, side, Depth::Mono}, kBasicAnimationFrames);
    return animation;
}

std::optional<Element> readPicture(FieldReader& in, Iei iei) {
    const int side = iei == Iei::LargePicture ? 32 : 16;
    BasicObject picture{iei, in.readOctet(kPositionField), side, side, {}};
    if (iei == Iei::VariablePicture) {
        const std::size_t start = in.position();
        picture.width = in.readOctet(kWidthInOctets) * 8;
        picture.height = in.readOctet(kHeightField);
        if (packedSize(picture.width, picture.height, Depth::Mono) != in.octetsLeft()) {
            in.report(problem::kPictureSize(in.octetsLeft(), picture.width, picture.height), {start, 16});
            return std::nullopt;
        }
    }
    picture.data = toBytes(in.rest());
    readPixels(in, {picture.width, picture.height, Depth::Mono});
    return picture;
}

std::optional<Element> readDrawing(FieldReader& in, Iei iei) {
    BasicObject drawing{.iei = iei, .position = in.readOctet(kPositionField)};
    drawing.data =
        readWvgStream(in, iei == Iei::CharacterWvg ? WvgCarrier::CharacterSize : WvgCarrier::Standard);
    return drawing;
}

std::optional<Element> readUserPrompt(FieldReader& in, Iei) {
    return UserPrompt{in.readOctet(kPromptCount)};
}

std::optional<Element> readDistribution(FieldReader& in, Iei) {
    const std::uint8_t elements = in.readOctet(kElementCount);
    in.read(kSpareBits, 7);
    return Distribution{elements, !in.readFlag(kNotForwarded)};
}

Phrase summarise(const Element& element) {
    return std::visit(Overloaded{[](const Concatenation& each) {
                                     return say("Field", "Part %1 of %2")(each.sequence, each.total);
                                 },
                                 [](const Ports& each) {
                                     return say("Field", "To %1, from %2")(each.destination, each.source);
                                 },
                                 [](const TextFormat& each) { return formatLengthMeaning(each.length); },
                                 [](const BasicObject& each) { return summariseObject(each); },
                                 [](const RawElement&) { return say("Field", "Kept as bytes")(); },
                                 [](const auto&) { return Phrase{}; }},
                      element);
}

}  // namespace ems
