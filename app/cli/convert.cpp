#include "app/cli/commands.h"
#include "core/bits/limits.h"
#include "core/ems/plan/cost.h"
#include "core/exchange/document/document.h"
#include "core/exchange/exporter.h"
#include "core/exchange/importer.h"
#include "core/imaging/fit.h"
#include "core/qt/files.h"

#include <QRegularExpression>

namespace ems::cli {

namespace {

void addPictureOptions(Invocation& call) {
    call.addOption("width", Invocation::tr("The picture's width; alone, it keeps the proportions."), "PX");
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

imaging::Settings pictureSettingsOf(Invocation& call) {
    return {cropOf(call),
            call.number("width", 1, limits::kPictureSide),
            call.number("height", 1, limits::kPictureSide),
            call.word("depth", names::kDepth),
            call.word("dither", names::kDither),
            call.number("threshold", 0, 255).value_or(imaging::Settings{}.threshold),
            call.number("frames", 1, limits::kFrames)};
}

Result<std::vector<Media>> importFitted(const QString& path, const imaging::Settings& start, int segments,
                                        const Options& options, Problems& notes) {
    const auto count = [&](const Media& media) {
        const auto cost = costOf({media}, options);
        return cost ? std::optional(cost->segments) : std::nullopt;
    };
    const auto source = readPictureFile(path);
    const auto settings =
        source ? imaging::fitToSegments(*source, start, segments, count) : fail(source.error());
    auto media = settings ? imaging::convert(*source, *settings, notes) : fail(settings.error());
    if (!media)
        return fail(media.error());
    return std::vector{std::move(*media)};
}

Result<void> saveConverted(std::vector<Media> all, const QString& path, const Options& options,
                           Problems& notes) {
    if (!path.endsWith(u".json", Qt::CaseInsensitive))
        return exportFile(all.front(), path, notes);
    Message message{.options = options};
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
    call.addOption("segments", Invocation::tr("Make it as good as fits this many segments."), "NUMBER");
    call.addOption("profile", Invocation::tr("The profile that --segments counts with: extended or basic."),
                   "PROFILE");
    if (const auto exit = call.parse(summary, 2))
        return *exit;
    const imaging::Settings settings = pictureSettingsOf(call);
    const auto segments = call.number("segments", 1, limits::kSegments);
    const Options options{.profile = &profiles()[call.word("profile", names::profileIndex()).value_or(0)]};
    if (call.misused())
        return Exit::Usage;

    const QString in = call.operands().at(0);
    Problems notes;
    auto media =
        segments ? importFitted(in, settings, *segments, options, notes) : importFile(in, settings, notes);
    const auto saved =
        media ? saveConverted(std::move(*media), call.operands().at(1), options, notes) : fail(media.error());
    call.report(notes, in);
    if (!saved)
        call.report(saved.error(), in);
    return call.finish();
}

}  // namespace ems::cli
