// The elements of EMS (9.2.3.24.10.1).
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/element_kinds.h"
#include "core/sms/tpdu/extended_fields.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/pixel_fields.h"
#include "core/sms/tpdu/predefined.h"
#include "core/sms/tpdu/read_problems.h"
#include "core/sms/tpdu/wvg_fields.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr unsigned kReservedFontSize = 3;
constexpr std::size_t kObjectHeaderOctets = 7;
constexpr std::size_t kMaxFormatOctets = 32;

Phrase fontSizeMeaning(unsigned size) {
    return size == kReservedFontSize ? kReserved() : nameFromEnum<FontSize>(size);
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
constexpr FieldSpec kAlignment{"alignment", say("Field", "Alignment"), "", 2, nameFromEnum<TextAlignment>};
constexpr FieldSpec kBackground{"background", say("Field", "Background colour"), "", 4,
                                nameFromEnum<TextColor>};
constexpr FieldSpec kForeground{"foreground", say("Field", "Text colour"), "", 4, nameFromEnum<TextColor>};
constexpr FieldSpec kIMelodyField{"imelody", say("Field", "iMelody text"), "9.2.3.24.10.3.1"};
constexpr FieldSpec kWidthInOctets{"width", say("Field", "Width in units of 8 pixels"), "", 8,
                                   [](unsigned octets) { return inPixels(octets * 8); }};
constexpr FieldSpec kPromptCount{"objects", say("Field", "Number of objects"), "", 8};
constexpr FieldSpec kElementCount{"elements", say("Field", "Applies to"), "", 8, elementCountMeaning};
constexpr FieldSpec kReusedReference{"reference", say("Field", "Reference of the object"), "", 8};
constexpr FieldSpec kAnswerControl{"control", say("Field", "Prompt and forwarding"), "", 8};
constexpr FieldSpec kAnswerType{"type", say("Field", "Format"), "", 8,
                                [](unsigned) { return say("Field", "Data format delivery request")(); }};
constexpr FieldSpec kAnswerFormats{"formats", say("Field", "Supported formats"), "E.12"};
constexpr FieldSpec kAnswerBit{"supported", say("Field", "Supported"), "", 1};

void readPredefined(ElementBinder& data, Iei iei) {
    const bool sound = iei == Iei::PredefinedSound;
    const std::uint8_t number = data.reader()->readOctet(sound ? kSoundNumberField : kAnimationNumberField);
    if (number >= (sound ? kPredefinedSounds : kPredefinedAnimations))
        data.report(problem::kReservedObject(nameOf(iei), number), ElementBinder::Outcome::Raw);
}

void readUserSound(FieldReader& in) {
    const std::string_view text = asText(in.readOctets(kIMelodyField, in.octetsLeft()));
    if (in.recording() && !text.empty() && isUtf8(text))
        in.annotate([text](Field& field) { field.value = std::string(text); });
}

void readVariablePicture(ElementBinder& data, BasicObject& picture) {
    FieldReader& in = *data.reader();
    const BitRange size{in.position(), 16};
    picture.width = in.readOctet(kWidthInOctets) * 8;
    picture.height = in.readOctet(kHeightField);
    picture.data = toBytes(in.rest());
    if (packedSize(picture.width, picture.height, Depth::Mono) == in.octetsLeft())
        return readPixels(in, {picture.width, picture.height, Depth::Mono});
    in.report(problem::kPictureSize(in.octetsLeft(), picture.width, picture.height), size);
    data.outcome = ElementBinder::Outcome::Ignored;
}

/// Reads what follows the position, in a window of a length that the object's kind allows.
void readBasicObject(ElementBinder& data, BasicObject& object) {
    FieldReader& in = *data.reader();
    if (object.iei == Iei::VariablePicture)
        return readVariablePicture(data, object);
    const auto square = [&object](int side) {
        object.width = object.height = side;
        return FrameShape{side, side, Depth::Mono};
    };
    object.data = toBytes(in.rest());
    switch (object.iei) {
    case Iei::UserSound: readUserSound(in); break;
    case Iei::LargeAnimation: readFrames(in, square(16), kBasicAnimationFrames); break;
    case Iei::SmallAnimation: readFrames(in, square(8), kBasicAnimationFrames); break;
    case Iei::LargePicture: readPixels(in, square(32)); break;
    case Iei::SmallPicture: readPixels(in, square(16)); break;
    case Iei::StandardWvg: readWvgStream(in, WvgCarrier::Standard); break;
    case Iei::CharacterWvg: readWvgStream(in, WvgCarrier::CharacterSize); break;
    default: readPredefined(data, object.iei); break;
    }
}

}  // namespace

void bindData(ElementBinder& data, TextFormat& format) {
    TextStyle& style = format.style;
    data.field(kFormatStart, format.start);
    data.field(kFormatLength, format.length);
    data.field(kStrikethrough, style.strikethrough);
    data.field(kUnderline, style.underline);
    data.field(kItalic, style.italic);
    data.field(kBold, style.bold);
    data.field(kFontSize, style.size);
    if (data.reader() && std::to_underlying(style.size) == kReservedFontSize) {
        data.report(problem::kReservedValue(kFontSize.title, kReservedFontSize));
        style.size = FontSize::Normal;
    }
    data.field(kAlignment, style.align);
    if (data.reader() ? data.reader()->octetsLeft() > 0 : style.isColored()) {
        data.field(kBackground, style.background);
        data.field(kForeground, style.color);
    }
}

Phrase formatLengthMeaning(unsigned length) {
    return length == 0 ? say("Field", "The default for all that follows")() : inCharacters(length);
}

void bindData(ElementBinder& data, BasicObject& object) {
    data.field(kPositionField, object.position);
    if (data.reader())
        return readBasicObject(data, object);
    if (object.iei == Iei::VariablePicture) {
        data.constant(kWidthInOctets, object.width / 8);
        data.constant(kHeightField, object.height);
    }
    data.octets(kElementDataField, object.data);
}

Phrase basicObjectSummary(const BasicObject& object) {
    if (object.iei == Iei::PredefinedSound)
        return predefinedSoundName(object.data[0]);
    if (object.iei == Iei::PredefinedAnimation)
        return predefinedAnimationName(object.data[0]);
    if (object.width == 0)
        return sayN("Field", "%n octet(s)")(object.data.size());
    return say("Field", "%1×%2 pixels")(object.width, object.height);
}

void bindData(ElementBinder& data, UserPrompt& prompt) {
    data.field(kPromptCount, prompt.objects);
}

void bindData(ElementBinder& data, Distribution& distribution) {
    bool forbidden = !distribution.forward;
    data.field(kElementCount, distribution.elements);
    data.constant(kSpareBits, 0, 7);
    data.field(kObjectNoForwarding, forbidden);
    if (data.reader())
        distribution.forward = !forbidden;
}

void bindData(ElementBinder& data, ReusedObject& reuse) {
    data.field(kReusedReference, reuse.reference);
    data.field(kObjectPosition, reuse.position);
}

bool holdsDataFormats(ByteSpan data) {
    return data.size() > kObjectHeaderOctets && data[1] == 0 &&
           data[2] == data.size() - kObjectHeaderOctets && data[2] <= kMaxFormatOctets && data[3] <= 3 &&
           data[4] == DataFormats::kType;
}

void bindData(ElementBinder& data, DataFormats& answer) {
    int octets = answer.formats.empty() ? 1 : std::ranges::max(answer.formats) / 8 + 1;
    data.field(kObjectReference, answer.reference);
    data.field(kObjectLength, octets);
    data.constant(kAnswerControl, 0);
    data.constant(kAnswerType, DataFormats::kType);
    data.constant(kObjectPosition, 0);
    const auto group = data.group(kAnswerFormats);
    for (int bit = 0; bit < 8 * octets; ++bit) {
        // The formats count from the low bit of each octet.
        const int format = bit ^ 7;
        bool supported = std::ranges::count(answer.formats, format) > 0;
        data.field(kAnswerBit, supported);
        if (!data.reader())
            continue;
        data.reader()->annotate([&](Field& field) {
            field.meaning = say("Field", "%1: %2")(nameFromList<kFormatNames>(format), yesOrNo(supported));
        });
        if (supported)
            answer.formats.insert(std::ranges::lower_bound(answer.formats, format), format);
    }
}

}  // namespace ems
