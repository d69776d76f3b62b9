#include "core/io/files/image_files.h"

#include "core/content/wvg/reader.h"
#include "core/content/wvg/structure_validator.h"
#include "core/media/imaging/export.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/svg/self_contained.h"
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

/// The largest drawing that fits `budget`. Measured with random data, since WVG does not compress either.
std::size_t maxDrawingOctets(const SegmentBudget& budget, bool characterSize) {
    const auto fits = [&](std::size_t size) {
        Bytes stream(size);
        std::ranges::generate(stream,
                              [random = std::minstd_rand()]() mutable { return octet(random() >> 8); });
        stream.front() = characterSize ? 0x00 : 0x80;
        const auto taken = budget.counter()(Drawing{std::move(stream)});
        return taken && *taken <= budget.segments;
    };
    const auto sizes = std::views::iota(1, std::min<int>(budget.segments * 140, kMaxExtendedOctets) + 1);
    return std::ranges::partition_point(sizes, fits) - sizes.begin();
}

Result<svg::FittedDrawing> fitDrawing(const auto& source, bool characterSize, const ImportOptions& options) {
    if (!options.budget)
        return svg::fitAtDetail(source, options.detail.value_or(options.defaultDetail));
    const std::size_t room = maxDrawingOctets(*options.budget, characterSize);
    return room == 0 ? fail(kNoDrawingFits()) : svg::fitToOctets(source, room);
}

}  // namespace

bool isBinaryImage(const InputFile& file) {
    return file.contents.contains('\0') && QByteArrayList{"png", "gif", "jpeg", "bmp", "webp"}.contains(
                                               imaging::detectImageFormat(file.contents));
}

bool looksLikeSvg(const InputFile& file) {
    static const QRegularExpression root(QStringLiteral(R"(^\s*(<[?!][\s\S]*)?<(\w+:)?svg[\s>])"));
    if (file.contents.startsWith("\x1F\x8B"))
        return suffixOf(file.path) == u"svgz" || suffixOf(file.path) == u"svg";
    return leadingText(file.contents, 16384).contains(root);
}

Result<ImportedFile> readImageFile(const InputFile& file, const ImportOptions&, Problems&) {
    const auto contained = svg::checkSelfContained(file.contents);
    return contained ? asImportedFile(imaging::readSource(file.contents, file.path))
                     : fail(contained.error());
}

Result<ImportedFile> readSvgFile(const InputFile& file, const ImportOptions& options, Problems& notes) {
    if (options.rasterize)
        return readImageFile(file, options, notes);
    const auto artwork = svg::readSvg(file.contents);
    return artwork ? asImportedFile(fitDrawing(*artwork, false, options)) : fail(artwork.error());
}

Result<ImportedFile> readWvgFile(const InputFile& file, const ImportOptions& options, Problems& notes) {
    const Drawing drawing{toBytes(asBytes(file.contents))};
    if (options.rasterize)
        return asImportedFile(rasterizeDrawing(drawing));
    const auto decoded = decodeStream(drawing.stream, notes);
    if (!decoded)
        return fail(decoded.error());
    if (!options.budget && !options.detail)
        return asImportedFile<Media>(drawing);
    return asImportedFile(fitDrawing(*decoded, decoded->size == wvg::DrawingSize::Character, options));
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

Result<Bytes> writeImageFile(const ExportJob& job, Problems& notes) {
    const auto* drawing = std::get_if<Drawing>(&job.media());
    if (!drawing)
        return imaging::exportPicture(job.media(), suffixOf(job.path), notes);
    const auto decoded = decodeStream(drawing->stream, notes);
    if (!decoded)
        return fail(decoded.error());
    return suffixOf(job.path) == u"gif"
               ? svg::exportGif(*decoded, notes, job.width)
               : svg::exportPng(*decoded, notes, job.width, drawing::DrawingTime(job.timeMs));
}

Result<Bytes> writeSvgFile(const ExportJob& job, Problems& notes) {
    const auto decoded = decodeStream(std::get<Drawing>(job.media()).stream, notes);
    return decoded ? svg::exportSvg(*decoded, notes, job.width) : fail(decoded.error());
}

Result<Bytes> writeWvgFile(const ExportJob& job, Problems&) {
    return std::get<Drawing>(job.media()).stream;
}

}  // namespace ems
