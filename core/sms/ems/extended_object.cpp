#include "core/sms/ems/extended_object.h"

#include "core/base/bytes/limits.h"
#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/extended_fields.h"
#include "core/sms/tpdu/predefined.h"
#include "core/sms/tpdu/wvg_fields.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::array kDepthsByFormat{Depth::Mono, Depth::Gray, Depth::Color};

constexpr ProblemKind kExtendedSize{
    "extended-size", Severity::Error, "9.2.3.24.10.1.13",
    sayN("Problem",
         "The object has %n octet(s) of data, but its format and sizes call for %1; it is kept as bytes.")};
constexpr ProblemKind kEmptyBitmap{
    "empty-bitmap", Severity::Error, "9.2.3.24.10.1.13",
    say("Problem", "The object has no width, height or frames; it is kept as bytes.")};
constexpr ProblemKind kUnknownFormat{
    "unknown-format", Severity::Warning, "9.2.3.24.10.1.13",
    say("Problem", "An extended object (%1) is not shown; it is kept as bytes.")};

constexpr std::array<std::string_view, kFormatNames.size()> kFormatClauses{
    "E.1", "E.2", "E.3", "E.4", "E.5", "E.6", "E.7", "E.8", "E.9", "E.10", "E.11", "E.13", "E.14"};
static_assert(!kFormatClauses.back().empty(), "One clause for each format");

constexpr auto kDataFields = [] {
    std::array<FieldSpec, kFormatNames.size()> specs{};
    for (std::size_t format = 0; format < specs.size(); ++format)
        specs[format] = {"object-data", kFormatNames[format], kFormatClauses[format]};
    return specs;
}();

Phrase repeatMeaning(unsigned count) {
    return count == 0 ? say("Field", "For ever")() : sayN("Field", "%n time(s)")(count);
}

constexpr FieldSpec kObjectHeader{"object-header", say("Field", "Object header"), "9.2.3.24.10.1.13"};
constexpr FieldSpec kObjectPrompt{"user-prompt", say("Field", "User prompt"), "", 1, yesOrNo};
constexpr FieldSpec kObjectFormat{"type", say("Field", "Format"), "", 8, nameFromList<kFormatNames>};
constexpr FieldSpec kObjectOctets{"object-data", say("Field", "Data"), "9.2.3.24.10.1.13"};
constexpr FieldSpec kAllPixels{"pixels", say("Field", "Pixels")};
constexpr FieldSpec kFrameCount{"frames", say("Field", "Number of frames"), "", 8};
constexpr FieldSpec kFrameDelay{"delay", say("Field", "Time for each frame"), "", 4, [](unsigned code) {
                                    return say("Field", "%1 ms")((code + 1) * kDelayStepMs);
                                }};
constexpr FieldSpec kFrameRepeat{"repeat", say("Field", "Plays"), "", 4, repeatMeaning};

ExtendedFormat formatAt(ExtendedFormat first, Depth depth) {
    const auto step = std::ranges::find(kDepthsByFormat, depth) - kDepthsByFormat.begin();
    return ExtendedFormat{octet(std::to_underlying(first) + step)};
}

bool isKnown(ExtendedFormat format) {
    return std::to_underlying(format) < kFormatNames.size();
}

bool isAnimation(ExtendedFormat format) {
    return format >= ExtendedFormat::MonoAnimation && format <= ExtendedFormat::ColorAnimation;
}

std::optional<Depth> depthOf(ExtendedFormat format) {
    const ExtendedFormat first =
        isAnimation(format) ? ExtendedFormat::MonoAnimation : ExtendedFormat::MonoBitmap;
    const auto step = static_cast<std::size_t>(std::to_underlying(format) - std::to_underlying(first));
    return step < kDepthsByFormat.size() ? std::optional(kDepthsByFormat[step]) : std::nullopt;
}

ExtendedObjectData pictureData(const Bitmap& bitmap) {
    Bytes data{octet(bitmap.width()), octet(bitmap.height())};
    append(data, packPixels(bitmap));
    return {formatAt(ExtendedFormat::MonoBitmap, bitmap.depth()), std::move(data)};
}

ExtendedObjectData animationData(const Animation& animation) {
    const Bitmap& first = animation.frames.front();
    const int delay =
        nearestEncodableDelayMs(animation.delayMs.value_or(Animation::kDefaultDelayMs)) / kDelayStepMs - 1;
    Bytes data{octet(first.width()), octet(first.height()), octet(animation.frames.size()),
               octet(delay << 4 | animation.repeat)};
    for (const Bitmap& frame : animation.frames)
        append(data, packPixels(frame));
    return {formatAt(ExtendedFormat::MonoAnimation, first.depth()), std::move(data)};
}

/// The length implied by the dimensions at the start of `data`, for formats that have a fixed length.
std::optional<std::size_t> expectedLength(ExtendedFormat format, ByteSpan data) {
    if (format == ExtendedFormat::PredefinedSound || format == ExtendedFormat::PredefinedAnimation)
        return 1;
    const auto depth = depthOf(format);
    if (!depth)
        return std::nullopt;
    const std::size_t sizes = pixelOffsetOf(format);
    if (data.size() < sizes)
        return sizes + 1;
    return sizes + packedSize(data[0], data[1], *depth) * (isAnimation(format) ? data[2] : 1);
}

std::optional<Problem> findDataProblem(ExtendedFormat format, ByteSpan data) {
    if (!isKnown(format))
        return kUnknownFormat(nameFromList<kFormatNames>(std::to_underlying(format)));
    if (const auto length = expectedLength(format, data); length && *length != data.size())
        return kExtendedSize(data.size(), *length);
    if (depthOf(format) && data.size() == pixelOffsetOf(format))
        return kEmptyBitmap();
    if (format == ExtendedFormat::PredefinedSound && data[0] >= kPredefinedSounds)
        return kUnknownFormat(predefinedSoundName(data[0]));
    if (format == ExtendedFormat::PredefinedAnimation && data[0] >= kPredefinedAnimations)
        return kUnknownFormat(predefinedAnimationName(data[0]));
    return std::nullopt;
}

Media readBitmaps(FieldReader& in, ExtendedFormat format, RowFields rows) {
    const FrameShape shape{in.readOctet(kWidthField), in.readOctet(kHeightField), *depthOf(format)};
    Animation animation;
    std::size_t count = 1;
    if (isAnimation(format)) {
        count = in.read(kFrameCount);
        animation.delayMs = (in.readOctet(kFrameDelay) + 1) * kDelayStepMs;
        animation.repeat = in.readOctet(kFrameRepeat);
    }
    for (std::size_t frame = 0; frame < count; ++frame)
        animation.frames.push_back(
            unpackPixels(in.rest().subspan(frame * shape.octets()), shape.width, shape.height, shape.depth));
    if (rows == RowFields::No)
        in.recordField(kAllPixels, in.bitsLeft());
    else if (isAnimation(format))
        readFrames(in, shape, count);
    else
        readPixels(in, shape);
    if (isAnimation(format))
        return animation;
    return Picture{std::move(animation.frames.front())};
}

std::string readObjectText(FieldReader& in) {
    const std::string text(asText(in.readOctets(kObjectOctets, in.octetsLeft())));
    if (!text.empty() && isUtf8(text))
        in.annotate([&](Field& field) { field.value = text; });
    return text;
}

bool matchesPrefix(ByteSpan data, std::string_view mark) {
    const auto sameLetter = [](std::uint8_t one, char other) { return (one | 0x20) == (other | 0x20); };
    const std::size_t size = std::min(data.size(), mark.size());
    return std::ranges::equal(data.first(size), mark.substr(0, size), sameLetter);
}

}  // namespace

int nearestEncodableDelayMs(int delayMs) {
    return (std::clamp(delayMs, kDelayStepMs, kMaxDelayMs) + kDelayStepMs / 2) / kDelayStepMs * kDelayStepMs;
}

bool hasExtendedForm(const Media& media) {
    if (const auto frames = framesOf(media); !frames.empty())
        return std::max(frames.front().width(), frames.front().height()) <= limits::kPictureSide;
    const auto* drawing = std::get_if<Drawing>(&media);
    return drawing ? !drawing->isCharacterSize() : traitsOf(media).transport != MediaTransport::Body;
}

ExtendedObjectData extendedDataOf(const Media& media) {
    using Format = ExtendedFormat;
    const auto unchanged = [&](Format format) {
        return ExtendedObjectData{format, toBytes(octetsOf(media))};
    };
    return std::visit(
        Overloaded{[](const Picture& each) { return pictureData(each.bitmap); },
                   [](const Animation& each) { return animationData(each); },
                   [](const PredefinedSound& each) {
                       return ExtendedObjectData{Format::PredefinedSound, {each.number}};
                   },
                   [](const PredefinedAnimation& each) {
                       return ExtendedObjectData{Format::PredefinedAnimation, {each.number}};
                   },
                   [&](const Melody&) { return unchanged(Format::IMelody); },
                   [&](const Midi&) { return unchanged(Format::Midi); },
                   [&](const VCard&) { return unchanged(Format::VCard); },
                   [&](const VCalendar&) { return unchanged(Format::VCalendar); },
                   [&](const OpaqueObject& each) { return unchanged(Format{each.format}); },
                   [&](const Drawing&) { return unchanged(Format::Wvg); },
                   [](const OneOf<Link, BinaryData, SegmentCut> auto&) { return ExtendedObjectData{}; }},
        media);
}

std::size_t extendedSizeOf(const Media& media) {
    const auto frames = framesOf(media);
    if (frames.empty())
        return extendedDataOf(media).octets.size();
    const auto format =
        std::holds_alternative<Animation>(media) ? ExtendedFormat::MonoAnimation : ExtendedFormat::MonoBitmap;
    return pixelOffsetOf(format) +
           frames.size() * packedSize(frames[0].width(), frames[0].height(), frames[0].depth());
}

void writeExtendedHeader(const ExtendedObjectHeader& header, Bytes& out) {
    out.push_back(header.reference);
    append16(out, header.length);
    out.push_back((header.prompt ? 2 : 0) | (header.forward ? 0 : 1));
    out.push_back(std::to_underlying(header.format));
    append16(out, header.position);
}

ExtendedObjectHeader readExtendedHeader(FieldReader& in) {
    const FieldReader::Group group(in, kObjectHeader);
    ExtendedObjectHeader header{in.readOctet(kObjectReference), in.read(kObjectLength)};
    in.read(kSpareBits, 6);
    header.prompt = in.readFlag(kObjectPrompt);
    header.forward = !in.readFlag(kObjectNoForwarding);
    header.format = ExtendedFormat{in.readOctet(kObjectFormat)};
    header.position = in.read(kObjectPosition);
    return header;
}

Media readExtendedData(FieldReader& in, ExtendedFormat format, RowFields rows) {
    if (auto fault = findDataProblem(format, in.rest())) {
        in.report(std::move(*fault), {in.position(), std::min<std::size_t>(in.bitsLeft(), 16)});
        return OpaqueObject{std::to_underlying(format),
                            toBytes(in.readOctets(kObjectOctets, in.octetsLeft()))};
    }
    const FieldReader::Group group(in, kDataFields[std::to_underlying(format)]);
    static_assert(std::variant_size_v<Media> == 13, "Read a new kind here, and name it in kFormatNames");
    switch (format) {
    case ExtendedFormat::PredefinedSound: return PredefinedSound{in.readOctet(kSoundNumberField)};
    case ExtendedFormat::PredefinedAnimation: return PredefinedAnimation{in.readOctet(kAnimationNumberField)};
    case ExtendedFormat::IMelody: return Melody{readObjectText(in)};
    case ExtendedFormat::VCard: return VCard{readObjectText(in)};
    case ExtendedFormat::VCalendar: return VCalendar{readObjectText(in)};
    case ExtendedFormat::Midi: return Midi{toBytes(in.readOctets(kObjectOctets, in.octetsLeft()))};
    case ExtendedFormat::Wvg: return Drawing{toBytes(readWvgStream(in, WvgCarrier::Standard))};
    default: return readBitmaps(in, format, rows);
    }
}

Media readDamagedData(FieldReader& in, ExtendedFormat format, RowFields rows, std::size_t intact) {
    // Filler in place of lost octets would be decoded as more shapes.
    if (format == ExtendedFormat::Wvg && intact > 0)
        return Drawing{toBytes(in.readOctets(kObjectOctets, intact))};
    const std::size_t needed =
        depthOf(format) ? pixelOffsetOf(format) : expectedLength(format, {}).value_or(0);
    if (intact >= needed)
        return readExtendedData(in, format, rows);
    return OpaqueObject{std::to_underlying(format), toBytes(in.readOctets(kObjectOctets, intact))};
}

std::optional<std::uint8_t> whiteOctetOf(ExtendedFormat format) {
    const auto depth = depthOf(format);
    return depth ? std::optional(octet(*depth == Depth::Mono ? 0x00 : 0xFF)) : std::nullopt;
}

std::size_t pixelOffsetOf(ExtendedFormat format) {
    return isAnimation(format) ? 4 : 2;
}

bool looksLikeExtendedHeader(ByteSpan octets) {
    Problems ignored;
    FieldReader in(octets, ignored);
    const ExtendedObjectHeader header = readExtendedHeader(in);
    if (!in.ok() || header.length == 0 || octets[3] > 3 || !isKnown(header.format) ||
        in.octetsLeft() > header.length)
        return false;
    const ByteSpan data = in.rest();
    if (depthOf(header.format) && data.size() < pixelOffsetOf(header.format))
        return true;
    if (const auto length = expectedLength(header.format, data))
        return *length == header.length;
    if (header.format == ExtendedFormat::Midi)
        return matchesPrefix(data, "MThd");
    return header.format == ExtendedFormat::Wvg || matchesPrefix(data, "BEGIN:") ||
           matchesPrefix(data, "MELODY:");
}

}  // namespace ems
