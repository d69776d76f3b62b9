#include "core/io/files/file_formats.h"

#include "core/io/files/card_files.h"
#include "core/io/files/image_files.h"
#include "core/io/files/message_rendering.h"
#include "core/io/files/nokia_files.h"
#include "core/io/files/sound_files.h"
#include "core/platform/files/files.h"

namespace ems {

namespace {

constexpr ProblemKind kCannotExport{"cannot-export", Severity::Error, "",
                                    say("Problem", "The %1 cannot be saved as “.%2”, only as: %3.")};

template <typename... Kinds>
bool holds(const Media& media) {
    return (std::holds_alternative<Kinds>(media) || ...);
}

Result<Bytes> writeRawFile(const ExportJob& job, Problems&) {
    const auto* data = std::get_if<BinaryData>(&job.media());
    return data ? data->octets : std::get<OpaqueObject>(job.media()).data;
}

constexpr auto kHasPixels = holds<Picture, Animation>;
constexpr auto kIsImage = holds<Picture, Animation, Drawing>;
constexpr auto kIsTune = holds<Melody, Midi>;

/// The order is that in which tests are tried and formats are offered.
constexpr auto kFileFormats = std::to_array<FileFormat>({
    {"SVG",
     FileKind::Drawing,
     "svg",
     {readSvgFile, looksLikeSvg, nullptr, "svgz"},
     {writeSvgFile, holds<Drawing>}},
    {"WVG", FileKind::Drawing, "wvg", {readWvgFile}, {writeWvgFile, holds<Drawing>}},
    {"PNG", FileKind::Picture, "png", {readImageFile}, {writeImageFile, kIsImage}, renderPngFile},
    {"GIF",
     FileKind::Picture,
     "gif",
     {readImageFile},
     {writeImageFile, kIsImage, holds<Animation>},
     renderGifFile},
    {"BMP", FileKind::Picture, "bmp", {readImageFile}, {writeImageFile, kHasPixels}},
    {"WBMP", FileKind::Picture, "wbmp", {readImageFile}, {writeImageFile, kHasPixels}},
    {"XBM", FileKind::Picture, "xbm", {readImageFile}, {writeImageFile, kHasPixels}},
    {"vCard", FileKind::Card, "vcf", {readCardFile, looksLikeCard}, {writeVersitFile, holds<VCard>}},
    {"vCalendar", FileKind::Card, "vcs", {readCardFile}, {writeVersitFile, holds<VCalendar>}},
    {"iCalendar", FileKind::Card, "ics", {readCardFile}, {writeICalendarFile, holds<VCalendar>}},
    {"iMelody", FileKind::Melody, "imy", {readMelodyFile, looksLikeMelody}, {writeIMelodyFile, kIsTune}},
    {"eMelody", FileKind::Melody, "emy", {readMelodyFile}, {}},
    {"RTTTL", FileKind::Melody, "rtttl", {readMelodyFile}, {writeRtttlFile, kIsTune}},
    {"RTX", FileKind::Melody, "rtx", {readMelodyFile}, {writeRtttlFile, kIsTune}},
    {"MIDI",
     FileKind::Midi,
     "mid midi",
     {readMidiFile, nullptr, isMidiFile, "smf kar rmi"},
     {writeMidiFile, kIsTune, holds<Midi>}},
    {"WAV", FileKind::OutputOnly, "wav", {}, {writeWavFile, isSound}, renderWavFile},
    {"NOL", FileKind::Nokia, "nol", {readNokiaFile, nullptr, isNokiaFile}, {writeNokiaPicture, kHasPixels}},
    {"NGG", FileKind::Nokia, "ngg", {readNokiaFile}, {writeNokiaPicture, kHasPixels}},
    {"NLM", FileKind::Nokia, "nlm", {readNokiaFile}, {writeNokiaPicture, kHasPixels}},
    {"OTB", FileKind::Nokia, "otb", {readNokiaFile}, {writeNokiaPicture, kHasPixels}},
    {"OTA", FileKind::Nokia, "ota", {readNokiaFile}, {writeOtaFile, holds<Picture, Animation, Melody>}},
    {"OTT", FileKind::Nokia, "ott", {readNokiaFile}, {writeOtaFile, holds<Melody>}},
    {"BIN", FileKind::OutputOnly, "bin", {}, {writeRawFile, holds<BinaryData, OpaqueObject>}},
    {"HTML", FileKind::OutputOnly, "html", {}, {}, renderHtmlFile},
    {"PDF", FileKind::OutputOnly, "pdf", {}, {}, renderPdfFile},
});

QStringList splitSuffixes(const char* suffixes) {
    return QString::fromLatin1(suffixes).split(u' ', Qt::SkipEmptyParts);
}

QStringList allSuffixesOf(const FileFormat& format) {
    return splitSuffixes(format.suffixes) + splitSuffixes(format.reading.otherSuffixes);
}

}  // namespace

std::span<const FileFormat> fileFormats() {
    return kFileFormats;
}

const FileFormat* findFileFormat(const QString& suffix) {
    const auto found = std::ranges::find_if(
        kFileFormats, [&suffix](const FileFormat& format) { return allSuffixesOf(format).contains(suffix); });
    return found == kFileFormats.end() ? nullptr : &*found;
}

const FileFormat& detectFileFormat(const InputFile& file) {
    for (const auto test : {&FileFormat::Reading::signature, &FileFormat::Reading::heuristic})
        for (const FileFormat& format : kFileFormats)
            if (format.reading.*test && (format.reading.*test)(file))
                return format;
    const FileFormat* named = findFileFormat(suffixOf(file.path));
    if (named && named->reading.read && !isBinaryImage(file))
        return *named;
    return *std::ranges::find(kFileFormats, FileKind::Picture, &FileFormat::kind);
}

QStringList importSuffixes(std::span<const FileKind> kinds) {
    // Qt's plugins read more formats of picture than the table names.
    QStringList suffixes =
        std::ranges::count(kinds, FileKind::Picture) > 0 ? imaging::readableSuffixes() : QStringList();
    for (const FileFormat& format : kFileFormats)
        if (std::ranges::count(kinds, format.kind) > 0)
            suffixes << allSuffixesOf(format);
    suffixes.removeDuplicates();
    return suffixes;
}

QStringList exportSuffixes(const Media& media) {
    QStringList preferred;
    QStringList others;
    for (const FileFormat& format : kFileFormats)
        if (const auto& [writer, accepts, isPreferredFor] = format.writing; writer && accepts(media))
            (isPreferredFor && isPreferredFor(media) ? preferred : others) << splitSuffixes(format.suffixes);
    return preferred + others;
}

QStringList renderSuffixes() {
    QStringList suffixes;
    for (const FileFormat& format : kFileFormats)
        if (format.render)
            suffixes << splitSuffixes(format.suffixes);
    return suffixes;
}

Result<Bytes> exportContents(const ExportJob& job, Problems& notes) {
    const QString suffix = suffixOf(job.path);
    if (const QStringList known = exportSuffixes(job.media()); !known.contains(suffix))
        return fail(
            kCannotExport(kindOf(job.media()), suffix.toStdString(), known.join(u", ").toStdString()));
    const FileFormat& format = *findFileFormat(suffix);
    if (format.kind != FileKind::Nokia && job.nokia && !job.nokia->mcc.empty())
        notes.push_back(nokiaKindLostNote(*job.nokia));
    return format.writing.write(job, notes);
}

Result<void> exportFile(const ExportJob& job, Problems& notes) {
    const auto bytes =
        withFileName(job.path, notes, [&job](Problems& found) { return exportContents(job, found); });
    return bytes ? writeFile(job.path, *bytes) : fail(bytes.error());
}

}  // namespace ems
