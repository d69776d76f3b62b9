#include "core/sms/nokia/ota_bitmap.h"

#include "core/base/bytes/bit_stream.h"
#include "core/base/bytes/limits.h"
#include "core/sms/nokia/common_fields.h"

#include <utility>

namespace ems::nokia {

namespace {

constexpr ProblemKind kNotMono{"smart-depth", Severity::Error, "Smart Messaging 3.7.1.1",
                               say("Smart", "A Nokia picture is black and white; this one has %1.")};
constexpr ProblemKind kTooManyImages{"smart-frames", Severity::Error, kOtaClause,
                                     say("Smart", "The animation has %1 frames; a Nokia one can have %2.")};
constexpr ProblemKind kOtaSize{
    "smart-picture-size", Severity::Error, kOtaClause,
    say("Smart",
        "The picture is %1×%2 pixels; each side must be from 1 to %3, and all together at most %4.")};
constexpr ProblemKind kNeedlessWide{"smart-wide-sizes", Severity::Warning, "Smart Messaging 3.7.1.1",
                                    say("Smart", "The sizes take 16 bits each, though 8 would do.")};
constexpr ProblemKind kNoTiming{
    "smart-timing", Severity::Warning, "Smart Messaging 3.7.1.1",
    say("Smart", "A Nokia animation has no frame delay or repeat count; they are left out.")};
constexpr ProblemKind kOtaCompressed{
    "smart-compressed", Severity::Error, "Smart Messaging 3.7.1.1",
    say("Smart", "The picture is compressed, for which the specification defines no method.")};
constexpr ProblemKind kNoPlanes{"smart-no-planes", Severity::Error, "Smart Messaging 3.7.1.2",
                                say("Smart", "The picture has a depth of 0, and so no pixels.")};
constexpr ProblemKind kFirstPlaneOnly{
    "smart-planes", Severity::Warning, "Smart Messaging 3.7.1.1",
    say("Smart",
        "Only the first of %1 planes is shown: the specification defines no colours for the others.")};

constexpr std::size_t kWideSizesBit = 0x10;

constexpr FieldSpec kOtaField{"ota-bitmap", say("Field", "OTA bitmap"), kOtaClause, 0,
                              nullptr,      FieldRole::Object};
constexpr FieldSpec kInfoField{"infofield", say("Field", "Information field")};
constexpr FieldSpec kExtField{"extfield", say("Field", "Extension field")};
constexpr FieldSpec kMoreFlag{"more", say("Field", "An extension field follows"), "", 1, yesOrNo};
constexpr FieldSpec kCompressionFlag{"compression", say("Field", "Compressed"), "", 1, yesOrNo};
constexpr FieldSpec kPaletteFlag{"external-palette", say("Field", "Has a palette"), "", 1, yesOrNo};
constexpr FieldSpec kWideFlag{"size-16", say("Field", "Sizes of 16 bits"), "", 1, yesOrNo};
constexpr FieldSpec kAnimatedImages{
    "animated-images", say("Field", "Further frames"), "", 4,
    [](unsigned more) { return sayN("Field", "%n frame(s) in all")(more + 1); }};
constexpr FieldSpec kBitmapVersion{"version", say("Field", "Bitmap version"), "", 3};
constexpr FieldSpec kDepthField{"depth", say("Field", "Depth"), "", 8,
                                [](unsigned planes) { return sayN("Field", "%n plane(s)")(planes); }};
constexpr FieldSpec kImageField{"image", say("Field", "Image"), "Smart Messaging 3.7.1.2"};
constexpr FieldSpec kOtaRow{"row", say("Field", "Row")};
constexpr FieldSpec kColorPlanes{"planes", say("Field", "Colour planes")};
constexpr FieldSpec kPaletteField{"palette", say("Field", "Palette")};

struct OtaHeader {
    bool palette = false;
    std::size_t frames = 1;
    int width = 0;
    int height = 0;
    std::size_t planes = 1;

    std::size_t planeBits() const { return static_cast<std::size_t>(width) * height; }
    std::size_t imageOctets() const { return octetsFor(planeBits() * planes); }
};

bool isOtaSize(int width, int height) {
    return std::min(width, height) > 0 && std::max(width, height) <= limits::kWidePictureSide &&
           std::cmp_less_equal(width * height, limits::kWidePicturePixels);
}

OtaHeader readOtaHeader(FieldReader& in) {
    OtaHeader header;
    bool more = false;
    unsigned sizeBits = 8;
    {
        const FieldReader::Group group(in, kInfoField);
        more = in.readFlag(kMoreFlag);
        if (in.readFlag(kCompressionFlag))
            reportFatal(in, kOtaCompressed());
        header.palette = in.readFlag(kPaletteFlag);
        sizeBits = in.readFlag(kWideFlag) ? 16 : 8;
        header.frames += in.read(kAnimatedImages);
    }
    for (bool first = true; more && in.ok(); first = false) {
        const FieldReader::Group group(in, kExtField);
        more = in.readFlag(kMoreFlag);
        if (first)
            in.read(kBitmapVersion);
        in.read(kSpareBits, first ? 4 : 7);
    }
    const std::size_t sizes = in.position();
    header.width = static_cast<int>(in.read(kWidthField, sizeBits));
    header.height = static_cast<int>(in.read(kHeightField, sizeBits));
    if (in.ok() && !isOtaSize(header.width, header.height)) {
        in.report(kOtaSize(header.width, header.height, limits::kWidePictureSide, limits::kWidePicturePixels),
                  {sizes, in.position() - sizes});
        in.stop();
    }
    if (in.ok() && sizeBits == 16 && std::max(header.width, header.height) <= 0xFF)
        in.report(kNeedlessWide(), {sizes, in.position() - sizes});
    header.planes = in.read(kDepthField);
    if (header.planes == 0)
        reportFatal(in, kNoPlanes());
    else if (header.planes > 1)
        in.report(kFirstPlaneOnly(header.planes));
    return header;
}

/// The planes of an image follow one another without fill bits.
Bitmap readOtaImage(FieldReader& in, const OtaHeader& header) {
    Bitmap bitmap = unpackPixels(in.ok() ? in.rest() : ByteSpan{}, header.width, header.height, Depth::Mono);
    const FieldReader::Group group(in, kImageField);
    for (int y = 0; y < header.height && in.ok(); ++y) {
        in.recordField(kOtaRow, header.width);
        in.annotate([&bitmap, y](Field& field) {
            field.value = rowText(bitmap, y);
            field.meaning = say("Field", "Row %1")(y + 1);
        });
    }
    in.recordField(kColorPlanes, header.planeBits() * (header.planes - 1));
    in.recordField(kFillBits, in.bitsLeft() % 8);
    return bitmap;
}

/// The first plane says which pixels are dark; a second gives the darker of each pair of greys.
void writeOtaImage(const Bitmap& bitmap, Bytes& out) {
    BitWriter bits;
    for (unsigned plane = bitsPerPixel(bitmap.depth()); plane-- > 0;)
        for (const Pixel pixel : bitmap.pixels())
            bits.write((pixel ^ whitePixel(bitmap.depth())) >> plane, 1);
    append(out, bits.bytes());
}

}  // namespace

Result<Bytes> writeOtaBitmap(const Media& media, bool planes, Problems& problems) {
    const auto frames = framesOf(media);
    const Bitmap& first = frames.front();
    if (first.depth() != Depth::Mono && (!planes || first.depth() != Depth::Gray))
        return fail(kNotMono(nameOf(first.depth())));
    if (!isOtaSize(first.width(), first.height()))
        return fail(
            kOtaSize(first.width(), first.height(), limits::kWidePictureSide, limits::kWidePicturePixels));
    if (frames.size() > kMaxOtaFrames)
        return fail(kTooManyImages(frames.size(), kMaxOtaFrames));
    if (const auto* animation = std::get_if<Animation>(&media);
        animation && (animation->delayMs || animation->repeat != 0))
        problems.push_back(kNoTiming());
    const bool wide = std::max(first.width(), first.height()) > 0xFF;
    Bytes out{octet((frames.size() - 1) | (wide ? kWideSizesBit : 0))};
    for (const int side : {first.width(), first.height()}) {
        if (wide)
            out.push_back(octet(side >> 8));
        out.push_back(octet(side));
    }
    out.push_back(octet(bitsPerPixel(first.depth())));
    for (const Bitmap& frame : frames)
        writeOtaImage(frame, out);
    return out;
}

std::optional<OtaBitmap> readOtaBitmap(FieldReader& in) {
    const FieldReader::Group group(in, kOtaField);
    const OtaHeader header = readOtaHeader(in);
    if (!in.ok())
        return std::nullopt;
    OtaBitmap read;
    Animation animation;
    while (animation.frames.size() < header.frames) {
        if (in.ok() && in.bitsLeft() > 0)
            read.pixels.push_back({in.position(), std::min(header.planeBits(), in.bitsLeft())});
        animation.frames.push_back(readOtaImage(in, header));
    }
    if (header.palette)
        in.readOctets(kPaletteField, in.octetsLeft());
    readTrailingData(in);
    if (header.frames == 1)
        read.media = Picture{std::move(animation.frames.front())};
    else
        read.media = std::move(animation);
    return read;
}

bool isCompleteOtaBitmap(ByteSpan octets) {
    Problems ignored;
    FieldReader in(octets, ignored);
    const OtaHeader header = readOtaHeader(in);
    const std::size_t size = header.frames * header.imageOctets();
    return in.ok() && (header.palette ? in.octetsLeft() >= size : in.octetsLeft() == size);
}

}  // namespace ems::nokia
