#include "widgets/editors/picture_import/picture_conversion.h"

#include "core/media/vector/svg/fit.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kFittedOnOpening{
    "picture-fitted", Severity::Note, "",
    sayN("PictureImport",
         "The picture does not suit the target as it is, so it was fitted to %n segment(s).")};

}  // namespace

PictureConversion convertWithSettings(const imaging::SourceImage& source,
                                      const imaging::ImageSettings& settings) {
    PictureConversion conversion;
    auto media = imaging::convert(source, settings, conversion.notes);
    if (!media)
        return {.notes = {media.error()}};
    conversion.settings = *imaging::resolveSettings(source, settings);
    conversion.media = std::move(*media);
    return conversion;
}

PictureConversion convertToFit(const imaging::SourceImage& source, const imaging::ImageSettings& given,
                               const imaging::ImageSettings& current, const imaging::FitBudget& budget) {
    const auto best = imaging::fitToSegments(source, given, budget);
    PictureConversion conversion = convertWithSettings(source, best.value_or(current));
    if (!best)
        conversion.notes.push_back(best.error());
    return conversion;
}

PictureConversion initialConversion(const imaging::SourceImage& source, const imaging::ImageSettings& initial,
                                    const imaging::FitBudget& budget) {
    PictureConversion plain = convertWithSettings(source, initial);
    if (!plain.media) {
        // Settings that do not suit the source must not leave the dialog with nothing to adjust.
        PictureConversion fallback = convertWithSettings(source, {});
        if (fallback.media)
            append(fallback.notes, plain.notes);
        return fallback;
    }
    const bool chosen = initial.width || initial.height || initial.depth || initial.dither;
    if (chosen || (imaging::targetSizeOf(plain.settings) == plain.settings.crop->size() &&
                   *plain.settings.width <= budget.screenWidth && budget.count(*plain.media)))
        return plain;
    const auto fittedSettings = imaging::fitToSegments(source, initial, budget);
    if (!fittedSettings)
        return plain;
    PictureConversion conversion = convertWithSettings(source, *fittedSettings);
    conversion.notes.insert(conversion.notes.begin(), kFittedOnOpening(budget.segments));
    return conversion;
}

PictureConversion traceAtCostOf(const Media& picture, const imaging::SourceImage& source,
                                const imaging::ImageSettings& settings, imaging::FitBudget budget) {
    budget.segments = std::min(budget.count(picture).value_or(budget.segments), budget.segments);
    const auto artwork = svg::traceSource(source, settings);
    auto fitted = artwork ? svg::fitToOctets(*artwork, svg::roomForDrawing(budget)) : fail(artwork.error());
    if (!fitted)
        return {.notes = {fitted.error()}};
    return {settings, Drawing{std::move(fitted->stream)}, std::move(fitted->notes)};
}

}  // namespace ems::ui
