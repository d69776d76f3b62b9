#include "app/cli/commands.h"
#include "core/base/bytes/limits.h"
#include "core/content/midi/message.h"
#include "core/io/files/exporter.h"
#include "core/io/files/importer.h"
#include "core/io/files/nokia_files.h"
#include "core/io/files/sound_files.h"
#include "core/io/json/document.h"
#include "core/media/imaging/fit.h"
#include "core/platform/files/files.h"
#include "core/sms/planner/cost.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <limits>

namespace ems::cli {

namespace {

constexpr ProblemKind kNoChannels{"no-channels", Severity::Error, "",
                                  say("Problem", "--channel needs a MIDI file, and this is not one.")};
constexpr ProblemKind kNoPictureForLogo{"no-picture", Severity::Error, "",
                                        say("Problem", "--network needs a picture, and this is not one.")};
constexpr ProblemKind kCannotShorten{
    "does-not-fit", Severity::Error, "",
    sayN("Problem", "The %1 takes %n segment(s) and cannot be made shorter.")};

void addPictureOptions(Invocation& invocation) {
    invocation.addOption(
        "width",
        Invocation::tr("The width of a picture or a rendered drawing; alone, it keeps the proportions."),
        "PX");
    invocation.addOption("height", Invocation::tr("The picture's height; alone, it keeps the proportions."),
                         "PX");
    invocation.addOption("crop", Invocation::tr("The part of the picture to take."), "WxH+X+Y");
    invocation.addOption("depth", Invocation::tr("mono, gray or color."), "DEPTH");
    invocation.addOption("dither", Invocation::tr("none, ordered or diffusion."), "DITHER");
    invocation.addOption("threshold", Invocation::tr("0 to 255; higher is darker."), "LEVEL");
    invocation.addOption("frames", Invocation::tr("How many frames to take, evenly over time."), "NUMBER");
}

std::optional<QRect> parseCropOption(Invocation& invocation) {
    static const QRegularExpression geometry(
        QStringLiteral(R"(^(\d{1,6})x(\d{1,6})\+(\d{1,6})\+(\d{1,6})$)"));
    const QRegularExpressionMatch match = geometry.match(invocation.value("crop"));
    const auto part = [&](int index) { return match.captured(index).toInt(); };
    if (match.hasMatch())
        return QRect(part(3), part(4), part(1), part(2));
    if (invocation.has("crop"))
        invocation.reportInvalidValue("crop", Invocation::tr("a size and a place, such as 64x48+10+0"));
    return std::nullopt;
}

/// A drawing is rasterised to a handset's size and colours only if an option, the profile or the output
/// format requires it.
bool shouldRasterize(Invocation& invocation, const EncodingOptions& options) {
    const QString suffix = QFileInfo(invocation.operands().at(1)).suffix().toLower();
    const auto given = [&invocation](const char* option) { return invocation.has(option); };
    return std::ranges::any_of(std::array{"height", "crop", "depth", "dither", "threshold", "frames"},
                               given) ||
           !options.profile->extendedObjects ||
           (suffix == u"json" ? invocation.has("width") : !drawingSuffixes().contains(suffix));
}

imaging::ImageSettings parsePictureSettings(Invocation& invocation, bool rendersDrawing) {
    return {parseCropOption(invocation),
            rendersDrawing ? std::nullopt : invocation.intValue("width", 1, limits::kPictureSide),
            invocation.intValue("height", 1, limits::kPictureSide),
            invocation.enumValue("depth", names::kDepth),
            invocation.enumValue("dither", names::kDither),
            invocation.intValue("threshold", 0, 255).value_or(imaging::ImageSettings{}.threshold),
            invocation.intValue("frames", 1, limits::kFrames)};
}

/// The parsed options of `emsc convert`.
struct ConvertOptions {
    imaging::ImageSettings picture;
    SoundImportOptions sound;
    std::optional<int> segments;
    EncodingOptions options;
    QString soundFont;
    DrawingImportOptions drawing;
    DrawingExportOptions rendering;
    std::optional<NokiaMessageInfo> nokia;
};

/// The kind of sound that the output file holds. Converting before fitting makes the fit measure what is
/// actually written.
std::optional<FileKind> soundKindFor(const QString& out) {
    for (const FileKind kind : {FileKind::Melody, FileKind::Midi})
        if (importSuffixes(kind).contains(QFileInfo(out).suffix().toLower()))
            return kind;
    return std::nullopt;
}

/// The Nokia settings of the input file, or those of an operator logo if --network is given.
std::optional<NokiaMessageInfo> resolveNokiaInfo(Invocation& invocation,
                                                 std::optional<NokiaMessageInfo> fromFile) {
    static const QRegularExpression codes(QStringLiteral(R"(^([0-9]{3})[ -]?([0-9]{2,3})$)"));
    if (const QRegularExpressionMatch match = codes.match(invocation.value("network")); match.hasMatch())
        return NokiaMessageInfo{.kind = NokiaKind::OperatorLogo,
                                .mcc = match.captured(1).toStdString(),
                                .mnc = match.captured(2).toStdString()};
    if (invocation.has("network"))
        invocation.reportInvalidValue("network",
                                      Invocation::tr("a country code and a network code, such as 244-05"));
    return fromFile;
}

ConvertOptions parseConvertOptions(Invocation& invocation, FileKind kind,
                                   std::optional<NokiaMessageInfo> fromFile) {
    constexpr int kMaxRenderWidth = 8000;
    const std::optional<NokiaMessageInfo> nokia = resolveNokiaInfo(invocation, std::move(fromFile));
    const auto profileNumber = invocation.enumValue("profile", names::profileIndex());
    const EncodingOptions options{.profile = !profileNumber && isLogo(nokia)
                                                 ? findProfile("nokia")
                                                 : &profiles()[profileNumber.value_or(0)]};
    const bool vector = kind == FileKind::Drawing && !shouldRasterize(invocation, options);
    const DrawingExportOptions rendering{
        (vector ? invocation.intValue("width", 1, kMaxRenderWidth) : std::nullopt)
            .value_or(DrawingExportOptions{}.width),
        invocation.intValue("time", 0, std::numeric_limits<int>::max()).value_or(0)};
    const auto channel = invocation.intValue("channel", 1, midi::kChannelCount);
    return {parsePictureSettings(invocation, vector),
            {soundKindFor(invocation.operands().at(1)), channel ? std::optional(*channel - 1) : std::nullopt},
            invocation.intValue("segments", 1, limits::kSegments),
            options,
            invocation.value("soundfont"),
            {!vector, invocation.intValue("detail", 0, 100)},
            rendering,
            nokia};
}

imaging::ImageSegmentCounter makeSegmentCounter(const EncodingOptions& options) {
    return [options](const Media& media) {
        const auto cost = costOf({media}, options);
        return cost ? std::optional(cost->segments) : std::nullopt;
    };
}

Result<Media> fitPicture(const QByteArray& contents, const QString& path, const ConvertOptions& conversion,
                         Problems& notes) {
    const auto source = readPictureContents(contents, path);
    const auto settings = source ? imaging::fitToSegments(*source, conversion.picture, *conversion.segments,
                                                          makeSegmentCounter(conversion.options))
                                 : fail(source.error());
    return settings ? imaging::convert(*source, *settings, notes) : fail(settings.error());
}

/// A sound is shortened to fit. A card cannot be shortened.
Result<Media> fitObject(const Media& media, const ConvertOptions& conversion, Problems& notes) {
    // If the profile cannot send the object at any length, the planner's error is the one to report.
    const auto cost = costOf({media}, conversion.options);
    if (isSound(media)) {
        auto fitted = fitSound(media, *conversion.segments, makeSegmentCounter(conversion.options), notes);
        return fitted || cost ? fitted : fail(cost.error());
    }
    if (!cost)
        return fail(cost.error());
    if (cost->segments > *conversion.segments)
        return fail(kCannotShorten(cost->segments, kindOf(media)));
    return media;
}

Result<std::vector<Media>> importConverted(const QByteArray& contents, const QString& path, FileKind kind,
                                           const ConvertOptions& conversion, Problems& notes) {
    if (conversion.sound.channel && kind != FileKind::Midi)
        return fail(kNoChannels());
    if (isLogo(conversion.nokia) &&
        (kind == FileKind::Melody || kind == FileKind::Midi || kind == FileKind::Card))
        return fail(kNoPictureForLogo());
    if (conversion.segments && (kind == FileKind::Picture || kind == FileKind::Drawing)) {
        auto media = conversion.drawing.asPicture
                         ? fitPicture(contents, path, conversion, notes)
                         : importDrawingToFit(contents, path, *conversion.segments,
                                              makeSegmentCounter(conversion.options), notes);
        return media ? Result<std::vector<Media>>({std::move(*media)}) : fail(media.error());
    }
    auto all =
        importContents(contents, path, conversion.picture, notes, conversion.sound, conversion.drawing);
    if (!all || !conversion.segments)
        return all;
    for (Media& media : *all) {
        auto fitted = fitObject(media, conversion, notes);
        if (!fitted)
            return fail(fitted.error());
        media = std::move(*fitted);
    }
    return all;
}

Result<void> saveConverted(std::vector<Media> all, const QString& path, const ConvertOptions& conversion,
                           Problems& notes) {
    if (!path.endsWith(u".json", Qt::CaseInsensitive))
        return exportAll(all, path, notes, conversion.soundFont, conversion.rendering, conversion.nokia);
    Message message{.options = conversion.options};
    if (conversion.options.profile->nokiaMessaging)
        message.envelope.nokia = conversion.nokia;
    else if (isLogo(conversion.nokia))
        notes.push_back(nokiaKindLostNote(*conversion.nokia));
    for (Media& media : all)
        message.content.emplace_back(Object{std::move(media)});
    return writeFile(path, asBytes(writeDocument(message)));
}

}  // namespace

ExitCode convert(Invocation& invocation, const QString& summary) {
    invocation.addOperand("IN", Invocation::tr("The file to read."));
    invocation.addOperand(
        "OUT",
        Invocation::tr("The file to write; its extension gives the format, and .ems.json a document."));
    addPictureOptions(invocation);
    invocation.addOption("channel",
                         Invocation::tr("The only MIDI channel to take, 1 to 16; a melody is its top voice."),
                         "NUMBER");
    invocation.addOption("detail", Invocation::tr("Of a drawing: 0 is the smallest, 100 the most exact."),
                         "LEVEL");
    invocation.addOption("time",
                         Invocation::tr("The moment of a drawing that a .png shows, in milliseconds."), "MS");
    invocation.addOption("soundfont", Invocation::tr("The SoundFont that a .wav is played with."), "FILE");
    invocation.addOption("network", Invocation::tr("Make the picture an operator logo for this network."),
                         "MCC-MNC");
    invocation.addOption("segments", Invocation::tr("Make it as good as fits this many segments."), "NUMBER");
    invocation.addOption(
        "profile", Invocation::tr("The profile that --segments counts with: extended or basic."), "PROFILE");
    if (const auto exit = invocation.parse(summary, 2))
        return *exit;
    const QString in = invocation.operands().at(0);
    const auto contents = readFile(in);
    const FileKind kind = detectFileKind(contents.value_or(QByteArray()), in);
    const ConvertOptions conversion =
        parseConvertOptions(invocation, kind, contents ? nokiaInfoFromFile(*contents, in) : std::nullopt);
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    Problems notes;
    auto media = contents ? importConverted(*contents, in, kind, conversion, notes) : fail(contents.error());
    const auto saved = media
                           ? saveConverted(std::move(*media), invocation.operands().at(1), conversion, notes)
                           : fail(media.error());
    invocation.report(notes, in);
    if (!saved)
        invocation.report(saved.error(), in);
    return invocation.finish();
}

}  // namespace ems::cli
