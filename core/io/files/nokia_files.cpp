#include "core/io/files/nokia_files.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"
#include "core/content/bitmap/packing.h"
#include "core/content/melody/imelody.h"
#include "core/io/files/image_files.h"
#include "core/platform/files/files.h"
#include "core/sms/nokia/conversion.h"
#include "core/sms/nokia/ota_bitmap.h"
#include "core/sms/nokia/payload.h"
#include "core/sms/nokia/ringtone.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr ProblemKind kNokiaFileShort{
    "nokia-file-short", Severity::Error, "",
    sayN("Problem", "The file ends too soon: it needs %n byte(s), and has %1.")};
constexpr ProblemKind kNokiaSignature{"nokia-file-signature", Severity::Error, "",
                                      say("Problem", "A “.%1” file starts with “%2”; this one does not.")};
constexpr ProblemKind kNokiaSize{
    "nokia-file-size", Severity::Error, "",
    say("Problem", "The picture is %1×%2 pixels; each side must be from 1 to the limit of %3.")};
constexpr ProblemKind kNokiaPixel{"nokia-file-pixel", Severity::Error, "",
                                  say("Problem", "A pixel must be the character “0” or “1”.")};
constexpr ProblemKind kNokiaFrames{"too-many-frames", Severity::Error, "",
                                   say("Problem", "The file has more frames than the limit of %1.")};
constexpr ProblemKind kNokiaTrailingData{
    "nokia-file-tail", Severity::Note, "",
    sayN("Problem", "What follows the pixels, %n byte(s), is not read.")};
constexpr ProblemKind kNokiaNetwork{
    "nokia-file-network", Severity::Warning, "",
    say("Problem", "The file's network, %1 %2, is not a possible one, and is left out.")};
constexpr ProblemKind kNokiaFormatLoss{"nokia-file-loss", Severity::Warning, "",
                                       say("Problem", "A “.%1” file has no place for %2.")};
constexpr ProblemKind kNokiaKindLost{"nokia-file-kind", Severity::Note, "",
                                     say("Problem", "Only the picture is taken, not what it is for: %1.")};

constexpr std::string_view kNolSignature{"NOL\0", 4};
constexpr std::string_view kNggSignature{"NGG\0", 4};
constexpr std::string_view kNlmSignature = "NLM ";
constexpr std::size_t kNolHeader = 20;
constexpr std::size_t kNggHeader = 16;
constexpr std::size_t kNlmHeader = 10;
constexpr std::size_t kOtbHeader = 4;

/// By the type octet of a Logo Manager file. Type 2 is a start-up logo, for which there is no message.
constexpr std::array<std::optional<NokiaKind>, 4> kNlmKinds{NokiaKind::OperatorLogo, NokiaKind::CliIcon,
                                                            std::nullopt, NokiaKind::PictureMessage};

ImportedFile nokiaObject(Media media, std::optional<NokiaMessageInfo> nokia = {}) {
    return {std::vector{std::move(media)}, std::move(nokia)};
}

int readLittleEndian16(ByteSpan bytes, std::size_t offset) {
    return bytes[offset] | bytes[offset + 1] << 8;
}

bool looksLikeRingtone(ByteSpan contents) {
    const auto partAt = [contents](std::size_t index) {
        return nokia::CommandPart{octet(contents[index] >> 1)};
    };
    return contents.size() > 2 && partAt(1) == nokia::CommandPart::Programming &&
           ((contents[0] == 2 && partAt(2) == nokia::CommandPart::Sound) ||
            (contents[0] == 3 && partAt(2) == nokia::CommandPart::Unicode));
}

Result<void> requireNokiaBytes(ByteSpan contents, std::size_t size) {
    if (contents.size() < size)
        return fail(kNokiaFileShort(size, contents.size()).at({.offset = contents.size()}));
    return {};
}

/// Checks the dimensions, which are stored at `offset`, and that the file extends to `end`.
Result<void> checkNokiaPicture(ByteSpan contents, nokia::NokiaScreenSize size, std::size_t offset,
                               std::size_t end, Problems& notes) {
    if (std::min(size.width, size.height) == 0 || std::max(size.width, size.height) > limits::kPictureSide)
        return fail(kNokiaSize(size.width, size.height, limits::kPictureSide).at({.offset = offset}));
    if (contents.size() > end)
        notes.push_back(kNokiaTrailingData(contents.size() - end).at({.offset = end}));
    return requireNokiaBytes(contents, end);
}

/// Rows that each start at an octet boundary.
Bitmap fromPaddedRows(ByteSpan rows, nokia::NokiaScreenSize size) {
    return unpackPixels(rows, (size.width + 7) / 8 * 8, size.height, Depth::Mono)
        .cropped(0, 0, size.width, size.height);
}

NokiaMessageInfo readOperatorCodes(ByteSpan nol, Problems& notes) {
    constexpr int kCodes = 1000;
    NokiaMessageInfo logo{.kind = NokiaKind::OperatorLogo};
    const int mcc = readLittleEndian16(nol, 6);
    const int mnc = readLittleEndian16(nol, 8);
    if (mcc >= kCodes || mnc >= kCodes) {
        notes.push_back(kNokiaNetwork(mcc, mnc).at({.offset = 6}));
    } else if (mcc > 0) {
        logo.mcc = zeroPadded(mcc, 3);
        logo.mnc = zeroPadded(mnc, 2);
    }
    return logo;
}

/// The two formats have a character for each pixel, and differ in the network's four bytes.
Result<ImportedFile> readNolOrNgg(ByteSpan contents, bool isNol, Problems& notes) {
    const std::size_t header = isNol ? kNolHeader : kNggHeader;
    if (const auto sizeCheck = requireNokiaBytes(contents, header); !sizeCheck)
        return fail(sizeCheck.error());
    const std::size_t sides = header - 10;
    const nokia::NokiaScreenSize size{readLittleEndian16(contents, sides),
                                      readLittleEndian16(contents, sides + 2)};
    const std::size_t end = header + static_cast<std::size_t>(size.width) * size.height;
    if (const auto usable = checkNokiaPicture(contents, size, sides, end, notes); !usable)
        return fail(usable.error());
    Bitmap bitmap(size.width, size.height, Depth::Mono);
    for (int index = 0; index < size.width * size.height; ++index) {
        const std::uint8_t digit = contents[header + index];
        if (digit != '0' && digit != '1')
            return fail(kNokiaPixel().at({.offset = header + index}));
        bitmap.set(index % size.width, index / size.width, octet(digit - '0'));
    }
    return nokiaObject(Picture{std::move(bitmap)}, isNol ? readOperatorCodes(contents, notes)
                                                         : NokiaMessageInfo{.kind = NokiaKind::CliIcon});
}

Result<ImportedFile> readNlm(ByteSpan contents, Problems& notes) {
    if (const auto sizeCheck = requireNokiaBytes(contents, kNlmHeader); !sizeCheck)
        return fail(sizeCheck.error());
    const std::size_t count = contents[6] + 1;
    if (count > limits::kFrames)
        return fail(kNokiaFrames(limits::kFrames).at({.offset = 6}));
    const nokia::NokiaScreenSize size{contents[7], contents[8]};
    const std::size_t frame = octetsFor(size.width) * size.height;
    if (const auto usable = checkNokiaPicture(contents, size, 7, kNlmHeader + count * frame, notes); !usable)
        return fail(usable.error());
    Animation animation;
    for (std::size_t index = 0; index < count; ++index)
        animation.frames.push_back(fromPaddedRows(contents.subspan(kNlmHeader + index * frame), size));
    ImportedFile file = nokiaObject(count == 1 ? Media(Picture{animation.frames.front()}) : animation);
    if (const auto kind = contents[5] < kNlmKinds.size() ? kNlmKinds[contents[5]] : std::nullopt)
        file.nokia = NokiaMessageInfo{.kind = *kind};
    return file;
}

/// Converts the problems' bit ranges to file offsets, and returns the first error.
Result<void> collectNokiaProblems(const Problems& problems, Problems& notes) {
    for (Problem problem : problems) {
        problem.place = {.offset = problem.place.bits->firstOctet()};
        if (problem.severity == Severity::Error)
            return fail(std::move(problem));
        notes.push_back(std::move(problem));
    }
    return {};
}

Result<ImportedFile> readOtb(ByteSpan contents, Problems& notes) {
    // ImageMagick fills each row to whole octets, which the length shows.
    if (contents.size() > kOtbHeader && contents[0] == 0 && contents[3] == 1 &&
        !nokia::isCompleteOtaBitmap(contents) &&
        contents.size() == kOtbHeader + octetsFor(contents[1]) * contents[2])
        return nokiaObject(Picture{fromPaddedRows(contents.subspan(kOtbHeader), {contents[1], contents[2]})});
    Problems problems;
    FieldReader in(contents, problems);
    auto bitmap = nokia::readOtaBitmap(in);
    if (const auto valid = collectNokiaProblems(problems, notes); !valid)
        return fail(valid.error());
    return nokiaObject(std::move(bitmap->media));
}

Result<ImportedFile> readToneFile(ByteSpan contents, Problems& notes) {
    nokia::NokiaPayload payload = nokia::readPayload(NokiaKind::Ringtone, contents);
    if (const auto valid = collectNokiaProblems(payload.problems, notes); !valid)
        return fail(valid.error());
    return nokiaObject(std::move(std::get<Object>(payload.content.front()).media), payload.nokia);
}

Bytes writeNolOrNgg(const Bitmap& bitmap, const NokiaMessageInfo* network) {
    Bytes out = toBytes(asBytes(network ? kNolSignature : kNggSignature));
    std::vector numbers{1, bitmap.width(), bitmap.height(), 1, 1, 0};
    if (network)
        numbers.insert(numbers.begin() + 1,
                       {parseDecimal(network->mcc).value_or(0), parseDecimal(network->mnc).value_or(0)});
    for (const int number : numbers)
        out.insert(out.end(), {octet(number), octet(number >> 8)});
    for (const Pixel pixel : bitmap.pixels())
        out.push_back(octet('0' + pixel));
    return out;
}

Bytes writeNlm(std::span<const Bitmap> frames, const std::optional<NokiaMessageInfo>& nokia) {
    const int width = frames.front().width();
    const int height = frames.front().height();
    const auto type =
        std::ranges::find(kNlmKinds, std::optional(isLogo(nokia) ? nokia->kind : NokiaKind::PictureMessage));
    Bytes out = toBytes(asBytes(kNlmSignature));
    out.insert(out.end(), {1, octet(type - kNlmKinds.begin()), octet(frames.size() - 1), octet(width),
                           octet(height), 1});
    for (const Bitmap& frame : frames)
        append(out, packPixels(frame.cropped(0, 0, (width + 7) / 8 * 8, height)));
    return out;
}

}  // namespace

bool isLogo(const std::optional<NokiaMessageInfo>& nokia) {
    return nokia && (nokia->kind == NokiaKind::OperatorLogo || nokia->kind == NokiaKind::CliIcon);
}

Problem nokiaKindLostNote(const NokiaMessageInfo& nokia) {
    return kNokiaKindLost(nokia::describe(nokia));
}

bool isNokiaFile(const InputFile& file) {
    const FileFormat* named = findFileFormat(suffixOf(file.path));
    const std::string_view text = asText(asBytes(file.contents));
    // A ringing tone in text may be called "NLM 2", but has no version octet.
    return (text.starts_with(kNolSignature) || text.starts_with(kNggSignature) ||
            (text.starts_with(kNlmSignature) && text.substr(4).starts_with('\1')) ||
            looksLikeRingtone(asBytes(text)) || (named && named->kind == FileKind::Nokia)) &&
           !isBinaryImage(file);
}

Result<ImportedFile> readNokiaFile(const InputFile& file, const ImportOptions&, Problems& notes) {
    const QString suffix = suffixOf(file.path);
    const ByteSpan contents = asBytes(file.contents);
    const std::string_view text = asText(contents);
    if (text.starts_with(kNolSignature) || text.starts_with(kNggSignature))
        return readNolOrNgg(contents, text.starts_with(kNolSignature), notes);
    if (text.starts_with(kNlmSignature))
        return readNlm(contents, notes);
    if (nokia::isCompleteOtaBitmap(contents))
        return readOtb(contents, notes);
    if (looksLikeRingtone(contents) || suffix == u"ott")
        return readToneFile(contents, notes);
    if (suffix == u"otb" || suffix == u"ota")
        return readOtb(contents, notes);
    return fail(kNokiaSignature(suffix.toStdString(), suffix.toUpper().toStdString()).at({.offset = 0}));
}

Result<Bytes> writeNokiaPicture(const ExportJob& job, Problems& notes) {
    const QString suffix = suffixOf(job.path);
    const auto reportLoss = [&](SourceText what) {
        notes.push_back(kNokiaFormatLoss(suffix.toStdString(), what));
    };
    const auto frames = framesOf(job.media());
    const bool still = suffix == u"nol" || suffix == u"ngg";
    if (frames.front().depth() != Depth::Mono)
        reportLoss(say("Problem", "greys or colours, which are dithered"));
    if (still && frames.size() > 1)
        reportLoss(say("Problem", "the frames after the first"));
    else if (const auto* moving = std::get_if<Animation>(&job.media());
             moving && (moving->delayMs || moving->repeat))
        reportLoss(say("Problem", "the frame delay and the repeat count"));
    Animation mono;
    for (const Bitmap& frame : still ? frames.first(1) : frames)
        mono.frames.push_back(nokia::toMonochrome(frame, {frame.width(), frame.height()}));
    const NokiaMessageInfo network = job.nokia.value_or(NokiaMessageInfo{});
    if (!network.mcc.empty() && suffix != u"nol")
        reportLoss(say("Problem", "the network"));
    if (still)
        return writeNolOrNgg(mono.frames.front(), suffix == u"nol" ? &network : nullptr);
    return suffix == u"nlm" ? writeNlm(mono.frames, job.nokia) : nokia::writeOtaBitmap(mono, false, notes);
}

Result<Bytes> writeOtaFile(const ExportJob& job, Problems& notes) {
    const auto* sound = std::get_if<Melody>(&job.media());
    if (!sound)
        return writeNokiaPicture(job, notes);
    auto tune = melody::readIMelody(sound->imelody);
    const NokiaMessageInfo tone = job.nokia.value_or(NokiaMessageInfo{});
    if (tune && tone.kind == NokiaKind::Ringtone && !tone.name.empty())
        tune->name = tone.name;
    return tune ? nokia::writeRingtone(*tune, {tone.temporary, tone.patterns, nokia::originalSongOf(*sound)},
                                       notes)
                : fail(tune.error());
}

}  // namespace ems
