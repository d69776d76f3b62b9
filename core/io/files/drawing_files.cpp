#include "core/io/files/drawing_files.h"

#include "core/content/wvg/reader.h"
#include "core/content/wvg/structure_validator.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/svg/export.h"
#include "core/media/vector/svg/fit.h"
#include "core/platform/files/files.h"
#include "core/sms/ems/extended_object.h"

#include <QRegularExpression>

#include <random>
#include <ranges>

namespace ems {

namespace {

constexpr ProblemKind kNoDrawingFits{"does-not-fit", Severity::Error, "",
                                     say("Problem", "The target has no room for any drawing.")};

/// The drawable part of a faulty stream is used, so its errors become warnings. Exceeding a limit remains an
/// error.
Result<wvg::WvgDrawing> decodeStream(ByteSpan stream, Problems& notes) {
    auto [decoded, problems] = wvg::readDrawing(stream);
    if (!decoded)
        return fail(std::move(problems.at(0)));
    if (const auto limit = std::ranges::find_if(problems, wvg::isLimitError); limit != problems.end())
        return fail(std::move(*limit));
    for (Problem& problem : problems)
        problem.severity = std::min(problem.severity, Severity::Warning);
    append(notes, problems);
    return std::move(*decoded);
}

Result<Media> mediaFromFitted(Result<svg::FittedDrawing> fitted, Problems& notes) {
    if (!fitted)
        return fail(std::move(fitted.error()));
    append(notes, fitted->notes);
    return Drawing{std::move(fitted->stream)};
}

/// The largest drawing that fits `segments`. Measured with random data, since WVG does not compress either.
std::size_t maxDrawingOctets(int segments, bool characterSize, const imaging::ImageSegmentCounter& count) {
    const auto fits = [&](std::size_t size) {
        Bytes stream(size);
        std::ranges::generate(stream,
                              [random = std::minstd_rand()]() mutable { return octet(random() >> 8); });
        stream.front() = characterSize ? 0x00 : 0x80;
        const auto taken = count(Drawing{std::move(stream)});
        return taken && *taken <= segments;
    };
    const auto sizes = std::views::iota(1, std::min<int>(segments * 140, kMaxExtendedOctets) + 1);
    return std::ranges::partition_point(sizes, fits) - sizes.begin();
}

}  // namespace

bool isSvgFile(const QByteArray& contents, const QString& path) {
    static const QRegularExpression root(QStringLiteral(R"(^\s*(<[?!][\s\S]*)?<(\w+:)?svg[\s>])"));
    if (contents.startsWith("\x1F\x8B"))
        return path.endsWith(u".svgz", Qt::CaseInsensitive) || path.endsWith(u".svg", Qt::CaseInsensitive);
    return QString::fromStdString(decodeText(contents.left(16384)).utf8).contains(root);
}

bool isWvgFile(const QString& path) {
    return path.endsWith(u".wvg", Qt::CaseInsensitive);
}

Result<Media> importDrawing(const QByteArray& contents, const QString& path, std::optional<int> detail,
                            Problems& notes) {
    if (!isWvgFile(path) || isSvgFile(contents, path))
        return mediaFromFitted(svg::importSvg(contents, detail.value_or(svg::kDefaultDetail)), notes);
    const auto decoded = decodeStream(asBytes(contents), notes);
    if (!decoded)
        return fail(decoded.error());
    return detail ? mediaFromFitted(svg::fitAtDetail(*decoded, *detail), notes)
                  : Drawing{toBytes(asBytes(contents))};
}

Result<Media> importDrawingToFit(const QByteArray& contents, const QString& path, int segments,
                                 const imaging::ImageSegmentCounter& count, Problems& notes) {
    const auto fit = [&](const auto& read, bool characterSize) -> Result<Media> {
        if (!read)
            return fail(read.error());
        const std::size_t room = maxDrawingOctets(segments, characterSize, count);
        return room == 0 ? fail(kNoDrawingFits()) : mediaFromFitted(svg::fitToOctets(*read, room), notes);
    };
    if (!isWvgFile(path) || isSvgFile(contents, path))
        return fit(svg::readSvg(contents), false);
    const auto decoded = decodeStream(asBytes(contents), notes);
    return fit(decoded, decoded && decoded->size == wvg::DrawingSize::Character);
}

Result<imaging::SourceImage> rasterizeDrawing(const Drawing& drawing) {
    constexpr double kSide = 1020;
    Problems notes;
    const auto decoded = decodeStream(drawing.stream, notes);
    if (!decoded)
        return fail(decoded.error());
    const int width = std::max(1, qRound(kSide * std::min(1.0, decoded->width / decoded->height)));
    imaging::SourceImage source = imaging::sourceFrom(drawing::render(*decoded, width).image);
    source.notes = std::move(notes);
    return source;
}

QStringList drawingSuffixes() {
    return QStringLiteral("svg wvg png gif").split(u' ');
}

Result<Bytes> exportDrawing(const Drawing& drawing, const QString& suffix,
                            const DrawingExportOptions& exportOptions, Problems& notes) {
    if (suffix == u"wvg")
        return drawing.stream;
    const auto decoded = decodeStream(drawing.stream, notes);
    if (!decoded)
        return fail(decoded.error());
    if (suffix == u"svg")
        return svg::exportSvg(*decoded, notes, exportOptions.width);
    if (suffix == u"gif")
        return svg::exportGif(*decoded, notes, exportOptions.width);
    return svg::exportPng(*decoded, notes, exportOptions.width, drawing::DrawingTime(exportOptions.timeMs));
}

}  // namespace ems
