#include "widgets/editors/picture_import/picture_conversion.h"

#include "core/media/imaging/fit.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kFittedOnOpening{
    "picture-fitted", Severity::Note, "",
    sayN("PictureImport", "The picture cannot be sent as it is, so it was fitted to %n segment(s).")};

Result<imaging::ImageSettings> fitted(const imaging::SourceImage& source, const imaging::ImageSettings& start,
                                      int segments, const CostFunction& cost) {
    return imaging::fitToSegments(source, start, segments, [&](const Media& media) {
        const auto result = cost(media);
        return result ? std::optional(result->segments) : std::nullopt;
    });
}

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

PictureConversion convertToFit(const imaging::SourceImage& source, const imaging::ImageSettings& settings,
                               std::optional<int> frames, int segments, const CostFunction& cost) {
    imaging::ImageSettings start = settings;
    start.frames = frames;
    const auto best = fitted(source, start, segments, cost);
    PictureConversion conversion = convertWithSettings(source, best.value_or(settings));
    if (!best)
        conversion.notes.push_back(best.error());
    return conversion;
}

PictureConversion initialConversion(const imaging::SourceImage& source, const imaging::ImageSettings& initial,
                                    const CostFunction& cost) {
    PictureConversion plain = convertWithSettings(source, initial);
    if (!plain.media) {
        // Settings that do not suit the source must not leave the dialog with nothing to adjust.
        PictureConversion fallback = convertWithSettings(source, {});
        if (fallback.media)
            append(fallback.notes, plain.notes);
        return fallback;
    }
    const bool chosen = initial.width || initial.height || initial.depth || initial.dither;
    if (chosen ||
        (imaging::targetSizeOf(plain.settings) == plain.settings.crop->size() && cost(*plain.media)))
        return plain;
    const auto fittedSettings = fitted(source, initial, kDefaultSegmentBudget, cost);
    if (!fittedSettings)
        return plain;
    PictureConversion conversion = convertWithSettings(source, *fittedSettings);
    conversion.notes.insert(conversion.notes.begin(), kFittedOnOpening(kDefaultSegmentBudget));
    return conversion;
}

}  // namespace ems::ui
