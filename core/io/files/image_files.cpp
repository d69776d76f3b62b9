#include "core/io/files/image_files.h"

#include "core/content/wvg/reader.h"
#include "core/content/wvg/structure_validator.h"
#include "core/media/imaging/export.h"
#include "core/media/vector/painting/paint.h"
#include "core/platform/files/files.h"
#include "core/sms/ems/extended_object.h"

#include <QRegularExpression>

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

Result<svg::FittedDrawing> fitDrawing(const auto& source, bool characterSize, const ImportOptions& options) {
    if (!options.budget)
        return svg::fitAtDetail(source, options.detail.value_or(options.defaultDetail));
    const std::size_t room = svg::roomForDrawing(options.budget->forPictures(), characterSize);
    return room == 0 ? fail(kNoDrawingFits()) : svg::fitToOctets(source, room);
}

Result<ImportedFile> importArtwork(svg::SvgArtwork artwork, const ImportOptions& options) {
    auto fitted = fitDrawing(artwork, false, options);
    if (fitted)
        fitted->artwork = std::make_shared<const svg::SvgArtwork>(std::move(artwork));
    return asImportedFile(std::move(fitted));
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

Result<ImportedFile> readImageFile(const InputFile& file, const ImportOptions& options, Problems&) {
    auto source = imaging::readSource(file.contents, file.path);
    if (!source || !options.trace)
        return asImportedFile(std::move(source));
    auto artwork = svg::traceSource(*source, options.picture);
    return artwork ? importArtwork(std::move(*artwork), options) : fail(artwork.error());
}

Result<ImportedFile> readSvgFile(const InputFile& file, const ImportOptions& options, Problems&) {
    if (options.rasterize)
        return asImportedFile(svg::readSvgAsPicture(file.contents));
    auto artwork = svg::readSvg(file.contents);
    return artwork ? importArtwork(std::move(*artwork), options) : fail(artwork.error());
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
