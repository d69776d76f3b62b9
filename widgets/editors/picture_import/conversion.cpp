#include "widgets/editors/picture_import/conversion.h"

#include "core/media/imaging/fit.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kStartedModest{
    "picture-fitted", Severity::Note, "",
    sayN("PictureImport", "The picture cannot be sent as it is, so it was fitted to %n segment(s).")};

Result<imaging::Settings> fitted(const imaging::Source& source, const imaging::Settings& start, int segments,
                                 const CostFunction& cost) {
    return imaging::fitToSegments(source, start, segments, [&](const Media& media) {
        const auto result = cost(media);
        return result ? std::optional(result->segments) : std::nullopt;
    });
}

}  // namespace

Conversion conversionOf(const imaging::Source& source, const imaging::Settings& settings) {
    Conversion conversion;
    auto media = imaging::convert(source, settings, conversion.notes);
    if (!media)
        return {.notes = {media.error()}};
    conversion.settings = *imaging::completed(source, settings);
    conversion.media = std::move(*media);
    return conversion;
}

Conversion fittedConversionOf(const imaging::Source& source, const imaging::Settings& settings,
                              std::optional<int> frames, int segments, const CostFunction& cost) {
    imaging::Settings start = settings;
    start.frames = frames;
    const auto best = fitted(source, start, segments, cost);
    Conversion conversion = conversionOf(source, best.value_or(settings));
    if (!best)
        conversion.notes.push_back(best.error());
    return conversion;
}

Conversion firstConversionOf(const imaging::Source& source, const imaging::Settings& initial,
                             const CostFunction& cost) {
    Conversion plain = conversionOf(source, initial);
    if (!plain.media) {
        // Settings that do not suit the source must not leave the dialog with nothing to adjust.
        Conversion fallback = conversionOf(source, {});
        if (fallback.media)
            append(fallback.notes, plain.notes);
        return fallback;
    }
    const bool chosen = initial.width || initial.height || initial.depth || initial.dither;
    if (chosen || (imaging::sizeIn(plain.settings) == plain.settings.crop->size() && cost(*plain.media)))
        return plain;
    const auto modest = fitted(source, initial, kModestSegments, cost);
    if (!modest)
        return plain;
    Conversion conversion = conversionOf(source, *modest);
    conversion.notes.insert(conversion.notes.begin(), kStartedModest(kModestSegments));
    return conversion;
}

}  // namespace ems::ui
