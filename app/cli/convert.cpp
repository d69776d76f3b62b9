#include "app/cli/commands.h"
#include "core/base/bytes/limits.h"
#include "core/content/midi/message.h"
#include "core/io/files/file_formats.h"
#include "core/io/files/nokia_files.h"
#include "core/io/json/document.h"
#include "core/platform/files/files.h"
#include "core/sms/planner/cost.h"

#include <QRegularExpression>

#include <limits>

namespace ems::cli {

namespace {

constexpr ProblemKind kNoChannels{"no-channels", Severity::Error, "",
                                  say("Problem", "--channel needs a MIDI file, and this is not one.")};
constexpr ProblemKind kNoPictureForLogo{"no-picture", Severity::Error, "",
                                        say("Problem", "--network needs a picture, and this is not one.")};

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
    invocation.addOption("contrast", Invocation::tr("-100 to 100; 0 changes nothing."), "LEVEL");
    invocation.addOption("sharpen", Invocation::tr("0 to 100; 0 changes nothing."), "LEVEL");
    invocation.addOption("dither-strength", Invocation::tr("0 to 100, the default."), "LEVEL");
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
    const QString suffix = suffixOf(invocation.operands().at(1));
    const auto given = [&invocation](const char* option) { return invocation.has(option); };
    return std::ranges::any_of(std::array{"height", "crop", "depth", "dither", "threshold", "frames",
                                          "contrast", "sharpen", "dither-strength"},
                               given) ||
           !options.profile->extendedObjects ||
           (suffix == u"json" ? invocation.has("width") : !exportSuffixes(Drawing{}).contains(suffix));
}

imaging::ImageSettings parsePictureSettings(Invocation& invocation, bool rendersDrawing) {
    return {parseCropOption(invocation),
            rendersDrawing ? std::nullopt : invocation.intValue("width", 1, limits::kPictureSide),
            invocation.intValue("height", 1, limits::kPictureSide),
            invocation.enumValue("depth", names::kDepth),
            invocation.enumValue("dither", names::kDither),
            invocation.intValue("threshold", 0, 255).value_or(imaging::ImageSettings{}.threshold),
            invocation.intValue("frames", 1, limits::kFrames),
            invocation.intValue("contrast", -100, 100).value_or(0),
            invocation.intValue("sharpen", 0, 100).value_or(0),
            invocation.intValue("dither-strength", 0, 100).value_or(100)};
}

/// The parsed options of `emsc convert`.
struct ConvertOptions {
    EncodingOptions encoding;
    ImportOptions input;
    ExportJob output;
};

/// The Nokia settings of the input file, or those of an operator logo if --network is given.
std::optional<NokiaMessageInfo> resolveNokiaInfo(Invocation& invocation, const InputFile& file,
                                                 FileKind kind) {
    static const QRegularExpression codes(QStringLiteral(R"(^([0-9]{3})[ -]?([0-9]{2,3})$)"));
    if (const QRegularExpressionMatch match = codes.match(invocation.value("network")); match.hasMatch())
        return NokiaMessageInfo{.kind = NokiaKind::OperatorLogo,
                                .mcc = match.captured(1).toStdString(),
                                .mnc = match.captured(2).toStdString()};
    if (invocation.has("network"))
        invocation.reportInvalidValue("network",
                                      Invocation::tr("a country code and a network code, such as 244-05"));
    Problems ignored;
    return kind == FileKind::Nokia ? readNokiaFile(file, {}, ignored).value_or(ImportedFile{}).nokia
                                   : std::nullopt;
}

ConvertOptions parseConvertOptions(Invocation& invocation, const InputFile& file, FileKind kind) {
    constexpr int kMaxRenderWidth = 8000;
    ExportJob output{.path = invocation.operands().at(1),
                     .nokia = resolveNokiaInfo(invocation, file, kind),
                     .soundFont = diskPath(invocation.value("soundfont"))};
    const auto profileNumber = invocation.enumValue("profile", names::profileIndex());
    const EncodingOptions encoding{.profile = !profileNumber && isLogo(output.nokia)
                                                  ? findProfile("nokia")
                                                  : &profiles()[profileNumber.value_or(0)]};
    ImportOptions input{.rasterize = kind != FileKind::Drawing || shouldRasterize(invocation, encoding)};
    if (!input.rasterize)
        output.width = invocation.intValue("width", 1, kMaxRenderWidth).value_or(output.width);
    output.timeMs = invocation.intValue("time", 0, std::numeric_limits<int>::max()).value_or(0);
    if (const auto channel = invocation.intValue("channel", 1, midi::kChannelCount))
        input.channel = *channel - 1;
    input.picture = parsePictureSettings(invocation, !input.rasterize);
    const bool forEveryReceiver = invocation.has("every-receiver");
    if (const auto segments = invocation.intValue("segments", 1, limits::kSegments);
        segments || forEveryReceiver)
        input.budget = SegmentBudget{segments.value_or(kDefaultSegmentBudget), encoding, forEveryReceiver};
    input.trace = kind == FileKind::Picture && (invocation.has("trace") || suffixOf(output.path) == u"wvg");
    input.keepOriginal = !invocation.has("no-original");
    input.detail = invocation.intValue("detail", 0, svg::kMaxDetail);
    // Converting a sound before fitting it makes the fit measure what is actually written.
    if (const FileFormat* format = findFileFormat(suffixOf(output.path)))
        input.convertTo = format->kind;
    return {encoding, input, output};
}

Result<void> saveAsDocument(const InputFile& file, const ConvertOptions& options, Problems& notes) {
    const auto& [encoding, input, output] = options;
    const auto objects = importObjects(file, input, notes);
    if (!objects)
        return fail(objects.error());
    Message message{.options = encoding};
    if (encoding.profile->nokiaMessaging)
        message.envelope.nokia = output.nokia;
    else if (isLogo(output.nokia))
        notes.push_back(nokiaKindLostNote(*output.nokia));
    message.content.assign(objects->begin(), objects->end());
    return writeFile(output.path, asBytes(writeDocument(message)));
}

Result<void> convertFile(const InputFile& file, FileKind kind, ConvertOptions options, Problems& notes) {
    if (options.input.channel && kind != FileKind::Midi)
        return fail(kNoChannels());
    if (isLogo(options.output.nokia) &&
        (kind == FileKind::Melody || kind == FileKind::Midi || kind == FileKind::Card))
        return fail(kNoPictureForLogo());
    if (suffixOf(options.output.path) == u"json")
        return saveAsDocument(file, options, notes);
    const auto objects = importFile(file, options.input, notes);
    if (!objects)
        return fail(objects.error());
    options.output.objects = *objects;
    return exportFile(options.output, notes);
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
    invocation.addOption("detail",
                         Invocation::tr("The detail of a drawing: 0 gives the smallest, 100 the most exact."),
                         "LEVEL");
    invocation.addOption("time",
                         Invocation::tr("The moment of a drawing that a .png shows, in milliseconds."), "MS");
    invocation.addOption("soundfont", Invocation::tr("The SoundFont that a .wav is played with."), "FILE");
    invocation.addOption("network", Invocation::tr("Make the picture an operator logo for this network."),
                         "MCC-MNC");
    invocation.addOption("segments", Invocation::tr("Reduce the object until it fits this many segments."),
                         "NUMBER");
    invocation.addOption(
        "every-receiver",
        Invocation::tr("Fit within the 8 uncompressed segments that every receiver of extended EMS takes."));
    invocation.addOption("no-original",
                         Invocation::tr("Do not keep the original of the object in a document."));
    invocation.addOption("trace", Invocation::tr("Make a drawing of a picture, as an OUT of .wvg does."));
    invocation.addOption(
        "profile", Invocation::tr("The profile that --segments counts with: extended or basic."), "PROFILE");
    if (const auto exit = invocation.parse(summary, 2))
        return *exit;
    const QString in = invocation.operands().at(0);
    const auto contents = readFile(in);
    const InputFile file{contents.value_or(QByteArray()), in};
    const FileKind kind = detectFileFormat(file).kind;
    const ConvertOptions options = parseConvertOptions(invocation, file, kind);
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    Problems notes;
    const auto saved = contents ? convertFile(file, kind, options, notes) : fail(contents.error());
    invocation.report(notes, in);
    if (!saved)
        invocation.report(saved.error(), in);
    return invocation.finish();
}

}  // namespace ems::cli
