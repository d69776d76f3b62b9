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

void addPictureOptions(Invocation& call) {
    call.addOption(
        "width",
        Invocation::tr("The width of a picture or a rendered drawing; alone, it keeps the proportions."),
        "PX");
    call.addOption("height", Invocation::tr("The picture's height; alone, it keeps the proportions."), "PX");
    call.addOption("crop", Invocation::tr("The part of the picture to take."), "WxH+X+Y");
    call.addOption("depth", Invocation::tr("mono, gray or color."), "DEPTH");
    call.addOption("dither", Invocation::tr("none, ordered or diffusion."), "DITHER");
    call.addOption("threshold", Invocation::tr("0 to 255; higher is darker."), "LEVEL");
    call.addOption("frames", Invocation::tr("How many frames to take, evenly over time."), "NUMBER");
}

std::optional<QRect> cropOf(Invocation& call) {
    static const QRegularExpression geometry(
        QStringLiteral(R"(^(\d{1,6})x(\d{1,6})\+(\d{1,6})\+(\d{1,6})$)"));
    const QRegularExpressionMatch match = geometry.match(call.value("crop"));
    const auto part = [&](int index) { return match.captured(index).toInt(); };
    if (match.hasMatch())
        return QRect(part(3), part(4), part(1), part(2));
    if (call.has("crop"))
        call.wrongValue("crop", Invocation::tr("a size and a place, such as 64x48+10+0"));
    return std::nullopt;
}

/// A drawing becomes a picture of a handset's size and colours only where an option, the profile or the
/// format asks for one.
bool wantsPixels(Invocation& call, const Options& options) {
    const QString suffix = QFileInfo(call.operands().at(1)).suffix().toLower();
    const auto given = [&call](const char* option) { return call.has(option); };
    return std::ranges::any_of(std::array{"height", "crop", "depth", "dither", "threshold", "frames"},
                               given) ||
           !options.profile->extendedObjects ||
           (suffix == u"json" ? call.has("width") : !drawingSuffixes().contains(suffix));
}

imaging::Settings pictureSettingsOf(Invocation& call, bool rendersDrawing) {
    return {cropOf(call),
            rendersDrawing ? std::nullopt : call.number("width", 1, limits::kPictureSide),
            call.number("height", 1, limits::kPictureSide),
            call.word("depth", names::kDepth),
            call.word("dither", names::kDither),
            call.number("threshold", 0, 255).value_or(imaging::Settings{}.threshold),
            call.number("frames", 1, limits::kFrames)};
}

/// What the options ask for.
struct Conversion {
    imaging::Settings picture;
    SoundChoice sound;
    std::optional<int> segments;
    Options options;
    QString soundFont;
    DrawingChoice drawing;
    DrawingExport rendering;
    std::optional<Smart> smart;
};

/// Converting before a fit lets the fit count what is written.
std::optional<FileKind> soundKindFor(const QString& out) {
    for (const FileKind kind : {FileKind::Melody, FileKind::Midi})
        if (importSuffixes(kind).contains(QFileInfo(out).suffix().toLower()))
            return kind;
    return std::nullopt;
}

/// What the file is for, unless --network makes it an operator logo.
std::optional<Smart> smartOf(Invocation& call, std::optional<Smart> ofFile) {
    static const QRegularExpression codes(QStringLiteral(R"(^([0-9]{3})[ -]?([0-9]{2,3})$)"));
    if (const QRegularExpressionMatch match = codes.match(call.value("network")); match.hasMatch())
        return Smart{.kind = SmartKind::OperatorLogo,
                     .mcc = match.captured(1).toStdString(),
                     .mnc = match.captured(2).toStdString()};
    if (call.has("network"))
        call.wrongValue("network", Invocation::tr("a country code and a network code, such as 244-05"));
    return ofFile;
}

Conversion conversionOf(Invocation& call, FileKind kind, std::optional<Smart> ofFile) {
    constexpr int kWidestRendering = 8000;
    const std::optional<Smart> smart = smartOf(call, std::move(ofFile));
    const auto named = call.word("profile", names::profileIndex());
    const Options options{.profile = !named && isLogo(smart) ? findProfile("nokia")
                                                             : &profiles()[named.value_or(0)]};
    const bool vector = kind == FileKind::Drawing && !wantsPixels(call, options);
    const DrawingExport rendering{
        (vector ? call.number("width", 1, kWidestRendering) : std::nullopt).value_or(DrawingExport{}.width),
        call.number("time", 0, std::numeric_limits<int>::max()).value_or(0)};
    const auto channel = call.number("channel", 1, midi::kChannels);
    return {pictureSettingsOf(call, vector),
            {soundKindFor(call.operands().at(1)), channel ? std::optional(*channel - 1) : std::nullopt},
            call.number("segments", 1, limits::kSegments),
            options,
            call.value("soundfont"),
            {!vector, call.number("detail", 0, 100)},
            rendering,
            smart};
}

imaging::SegmentCounter counterFor(const Options& options) {
    return [options](const Media& media) {
        const auto cost = costOf({media}, options);
        return cost ? std::optional(cost->segments) : std::nullopt;
    };
}

Result<Media> fittedPicture(const QByteArray& contents, const QString& path, const Conversion& how,
                            Problems& notes) {
    const auto source = readPictureContents(contents, path);
    const auto settings =
        source ? imaging::fitToSegments(*source, how.picture, *how.segments, counterFor(how.options))
               : fail(source.error());
    return settings ? imaging::convert(*source, *settings, notes) : fail(settings.error());
}

/// A sound is cut to fit. A card cannot be.
Result<Media> fittedObject(const Media& media, const Conversion& how, Problems& notes) {
    // What the profile cannot send at any length deserves the planner's own words.
    const auto cost = costOf({media}, how.options);
    if (isSound(media)) {
        auto fitted = fitSound(media, *how.segments, counterFor(how.options), notes);
        return fitted || cost ? fitted : fail(cost.error());
    }
    if (!cost)
        return fail(cost.error());
    if (cost->segments > *how.segments)
        return fail(kCannotShorten(cost->segments, kindOf(media)));
    return media;
}

Result<std::vector<Media>> importConverted(const QByteArray& contents, const QString& path, FileKind kind,
                                           const Conversion& how, Problems& notes) {
    if (how.sound.channel && kind != FileKind::Midi)
        return fail(kNoChannels());
    if (isLogo(how.smart) && (kind == FileKind::Melody || kind == FileKind::Midi || kind == FileKind::Card))
        return fail(kNoPictureForLogo());
    if (how.segments && (kind == FileKind::Picture || kind == FileKind::Drawing)) {
        auto media = how.drawing.asPicture
                         ? fittedPicture(contents, path, how, notes)
                         : importDrawingToFit(contents, path, *how.segments, counterFor(how.options), notes);
        return media ? Result<std::vector<Media>>({std::move(*media)}) : fail(media.error());
    }
    auto all = importContents(contents, path, how.picture, notes, how.sound, how.drawing);
    if (!all || !how.segments)
        return all;
    for (Media& media : *all) {
        auto fitted = fittedObject(media, how, notes);
        if (!fitted)
            return fail(fitted.error());
        media = std::move(*fitted);
    }
    return all;
}

Result<void> saveConverted(std::vector<Media> all, const QString& path, const Conversion& how,
                           Problems& notes) {
    if (!path.endsWith(u".json", Qt::CaseInsensitive))
        return exportAll(all, path, notes, how.soundFont, how.rendering, how.smart);
    Message message{.options = how.options};
    if (how.options.profile->smartMessaging)
        message.envelope.smart = how.smart;
    else if (isLogo(how.smart))
        notes.push_back(kindNotKept(*how.smart));
    for (Media& media : all)
        message.content.emplace_back(Object{std::move(media)});
    return writeFile(path, asBytes(writeDocument(message)));
}

}  // namespace

Exit convert(Invocation& call, const QString& summary) {
    call.addOperand("IN", Invocation::tr("The file to read."));
    call.addOperand(
        "OUT",
        Invocation::tr("The file to write; its extension gives the format, and .ems.json a document."));
    addPictureOptions(call);
    call.addOption("channel",
                   Invocation::tr("The only MIDI channel to take, 1 to 16; a melody is its top voice."),
                   "NUMBER");
    call.addOption("detail", Invocation::tr("Of a drawing: 0 is the smallest, 100 the most exact."), "LEVEL");
    call.addOption("time", Invocation::tr("The moment of a drawing that a .png shows, in milliseconds."),
                   "MS");
    call.addOption("soundfont", Invocation::tr("The SoundFont that a .wav is played with."), "FILE");
    call.addOption("network", Invocation::tr("Make the picture an operator logo for this network."),
                   "MCC-MNC");
    call.addOption("segments", Invocation::tr("Make it as good as fits this many segments."), "NUMBER");
    call.addOption("profile", Invocation::tr("The profile that --segments counts with: extended or basic."),
                   "PROFILE");
    if (const auto exit = call.parse(summary, 2))
        return *exit;
    const QString in = call.operands().at(0);
    const auto contents = readFile(in);
    const FileKind kind = kindOfFile(contents.value_or(QByteArray()), in);
    const Conversion how = conversionOf(call, kind, contents ? smartOfFile(*contents, in) : std::nullopt);
    if (call.misused())
        return Exit::Usage;

    Problems notes;
    auto media = contents ? importConverted(*contents, in, kind, how, notes) : fail(contents.error());
    const auto saved =
        media ? saveConverted(std::move(*media), call.operands().at(1), how, notes) : fail(media.error());
    call.report(notes, in);
    if (!saved)
        call.report(saved.error(), in);
    return call.finish();
}

}  // namespace ems::cli
