#include "core/media/vector/svg/artwork.h"

#include "core/media/imaging/adjust.h"
#include "core/media/imaging/image.h"
#include "core/media/vector/svg/import/librsvg.h"
#include "core/media/vector/svg/import/shading.h"

#include <algorithm>

namespace ems::svg {

namespace {

constexpr ProblemKind kNothingShown{"svg-empty", Severity::Warning, "",
                                    say("Svg", "Nothing shows in the picture, so the drawing is blank.")};

constexpr ProblemKind kFirstFrameTraced{"trace-first-frame", Severity::Warning, "",
                                        say("Svg", "Only the first frame is traced.")};

/// The lowest detail of each shading level.
constexpr std::array<int, kShadingLevels> kDetailOfLevel{0, 20, 40, 65};
constexpr std::array<tracing::TraceRules, kShadingLevels> kRulesForSvg{
    {{110, 3, 200}, {64, 5, 80}, {30, 10, 20}, {14, 20, 10}}};
constexpr std::array<tracing::TraceRules, kShadingLevels> kRulesForPictures{
    {{70, 4, 200}, {50, 6, 100}, {40, 8, 50}, {24, 14, 24}}};

}  // namespace

const std::vector<SvgShape>& SvgArtwork::shapesAt(int detail) const {
    const auto level =
        static_cast<std::size_t>(std::ranges::upper_bound(kDetailOfLevel, detail) - kDetailOfLevel.begin());
    return levels[std::clamp(level, 1UZ, levels.size()) - 1];
}

Result<SvgArtwork> readSvg(const QByteArray& file) {
    auto rendering = renderSvg(file, RenderingKind::Outlines);
    if (!rendering)
        return fail(rendering.error());
    const QSizeF size =
        rendering->size * (kArtworkSide / std::max(rendering->size.width(), rendering->size.height()));
    SvgArtwork artwork{size, rendering->units, {}, rendering->reference, std::move(rendering->notes)};
    auto painted = readOutlines(rendering->outlines, size, artwork.notes);
    if (!painted)
        return fail(painted.error());
    artwork.levels = shade(std::move(*painted), artwork.reference, size, kRulesForSvg);
    if (artwork.levels.back().empty())
        artwork.notes.push_back(kNothingShown());
    return artwork;
}

Result<imaging::SourceImage> readSvgAsPicture(const QByteArray& file) {
    auto rendering = renderSvg(file, RenderingKind::Picture);
    if (!rendering)
        return fail(rendering.error());
    imaging::SourceImage source = imaging::sourceFrom(rendering->picture);
    source.notes = std::move(rendering->notes);
    if (rendering->picture.width() < rendering->reference.width())
        source.frames.at(0).enlarged = rendering->reference;
    return source;
}

Result<SvgArtwork> traceSource(const imaging::SourceImage& source, const imaging::ImageSettings& settings) {
    const auto resolved = imaging::resolveSettings(source, {.crop = settings.crop, .depth = Depth::Color});
    if (!resolved)
        return fail(resolved.error());
    const QRect crop = *resolved->crop;
    const QSize size = imaging::withLongerSide(crop.size(), kReferenceSide);
    QImage image = imaging::resampled(source.frames.front(), crop, size.boundedTo(crop.size()));
    imaging::adjustContrast(image, settings.contrast);
    imaging::applyThreshold(image, settings.threshold);
    if (settings.depth.value_or(Depth::Color) != Depth::Color)
        image = image.convertToFormat(QImage::Format_Grayscale8).convertToFormat(QImage::Format_RGB32);
    SvgArtwork artwork{.size = QSizeF(size) / kPixelsPerUnit,
                       .reference = image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
                       .notes = source.notes};
    if (source.frames.size() > 1)
        artwork.notes.push_back(kFirstFrameTraced());
    const std::vector<Region> whole{{QPolygonF(QRectF({}, artwork.size)).mid(0, 4), {}}};
    const tracing::Mask all(artwork.reference.rect(), true);
    // An enlarged picture has wide, soft edges.
    const int edge = 2 + kReferenceSide / std::max(32, imaging::longerSideOf(image.size()));
    for (const tracing::TraceRules& rules : kRulesForPictures) {
        std::vector<SvgShape>& shapes = artwork.levels.emplace_back();
        for (const tracing::ColorLayer& layer : tracing::separateColors(artwork.reference, all, rules, edge))
            shapes.push_back({layer.color, shapes.empty()
                                               ? whole
                                               : tracing::outlinesOf(layer.mask, artwork.size, rules.speck)});
    }
    return artwork;
}

}  // namespace ems::svg
