#include "core/media/imaging/convert.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/timing.h"

#include <algorithm>

namespace ems::imaging {

namespace {

constexpr ProblemKind kNothingToConvert{"image-empty", Severity::Error, "",
                                        say("Imaging", "There is no picture to convert.")};
constexpr ProblemKind kCropOutside{
    "crop-outside", Severity::Error, "",
    say("Imaging", "The crop of %1×%2 at %3, %4 is no part of the image, which is %5×%6.")};
constexpr ProblemKind kSizeOutOfRange{
    "picture-size", Severity::Error, "E.3",
    say("Imaging", "A picture cannot be %1×%2: each side must be 1 to %3 pixels.")};
constexpr ProblemKind kFramesOutOfRange{"frame-count", Severity::Error, "E.7",
                                        say("Imaging", "The number of frames must be 1 to %1, not %2.")};
constexpr ProblemKind kThresholdOutOfRange{"threshold-range", Severity::Error, "",
                                           say("Imaging", "The threshold must be 0 to 255, not %1.")};
constexpr ProblemKind kScaledDown{
    "picture-scaled", Severity::Note, "E.3",
    say("Imaging", "The picture was scaled from %1×%2 to %3×%4: no side can be over %5 pixels.")};
constexpr ProblemKind kColoursReduced{"colours-reduced", Severity::Note, "",
                                      say("Imaging", "The picture was reduced to %1.")};

/// The colours of flat artwork, sorted. Nothing when there are more than any depth has.
using FlatColours = std::optional<std::vector<QRgb>>;

FlatColours flatColoursOf(const Source& source, const QRect& area) {
    std::vector<QRgb> colours;
    QRgb last = 0;  // Transparent, so no pixel's.
    for (const SourceFrame& frame : source.frames) {
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (const QRgb colour : rowOf(frame.image, y).subspan(area.left(), area.width())) {
                if (std::exchange(last, colour) == colour || std::ranges::binary_search(colours, colour))
                    continue;
                if (colours.size() == paletteSize(Depth::Color))
                    return std::nullopt;
                colours.insert(std::ranges::lower_bound(colours, colour), colour);
            }
        }
    }
    return colours;
}

std::optional<Depth> exactDepthOf(const FlatColours& colours) {
    if (!colours || !std::ranges::all_of(*colours, isEmsColour))
        return std::nullopt;
    if (!std::ranges::all_of(*colours, qIsGray))
        return Depth::Color;
    const auto extreme = [](QRgb grey) { return qRed(grey) == 0 || qRed(grey) == 255; };
    return std::ranges::all_of(*colours, extreme) ? Depth::Mono : Depth::Gray;
}

/// Allows for the faint tints that lossy formats leave in a grey picture.
bool looksGrey(const Source& source, const QRect& area, QSize size) {
    constexpr int kTint = 8;
    const auto tinted = [](QRgb colour) {
        const auto [least, most] = std::minmax({qRed(colour), qGreen(colour), qBlue(colour)});
        return most - least > kTint;
    };
    for (const SourceFrame& frame : source.frames) {
        const QImage image = resampled(frame, area, size);
        for (int y = 0; y < image.height(); ++y)
            if (std::ranges::any_of(rowOf(image, y), tinted))
                return false;
    }
    return true;
}

QSize sizeFor(QSize shape, const Settings& settings) {
    const auto scaled = [](int side, double to, double from) {
        return static_cast<int>(std::clamp(std::round(side * to / from), 1.0, 1e9));
    };
    if (settings.width)
        return {*settings.width,
                settings.height.value_or(scaled(*settings.width, shape.height(), shape.width()))};
    if (settings.height)
        return {scaled(*settings.height, shape.width(), shape.height()), *settings.height};
    return withLongerSide(shape, std::min(longerSideOf(shape), limits::kPictureSide));
}

/// Settings that are checked and complete, and what was learnt on the way.
struct Recipe {
    Settings settings;
    std::optional<Depth> exactDepth;
};

Result<Recipe> recipeFor(const Source& source, Settings settings) {
    if (source.size().isEmpty())
        return fail(kNothingToConvert());
    const QRect crop = settings.crop.value_or(source.rect());
    if (crop.isEmpty() || !source.rect().contains(crop))
        return fail(kCropOutside(crop.width(), crop.height(), crop.x(), crop.y(), source.size().width(),
                                 source.size().height()));
    const QSize size = sizeFor(crop.size(), settings);
    if (size.isEmpty() || longerSideOf(size) > limits::kPictureSide)
        return fail(kSizeOutOfRange(size.width(), size.height(), limits::kPictureSide));
    if (settings.frames && (*settings.frames < 1 || std::cmp_greater(*settings.frames, limits::kFrames)))
        return fail(kFramesOutOfRange(limits::kFrames, *settings.frames));
    if (settings.threshold < 0 || settings.threshold > 255)
        return fail(kThresholdOutOfRange(settings.threshold));

    const FlatColours flat = flatColoursOf(source, crop);
    const auto exactDepth = exactDepthOf(flat);
    settings.crop = crop;
    settings.width = size.width();
    settings.height = size.height();
    if (!settings.depth)
        settings.depth = exactDepth;
    if (!settings.depth)
        settings.depth = looksGrey(source, crop, size) ? Depth::Gray : Depth::Color;
    if (!settings.dither) {
        const bool moves = source.frames.size() > 1 && settings.frames != 1;
        const Dither forPhotos = moves ? Dither::Ordered : Dither::Diffusion;
        settings.dither = flat ? Dither::None : forPhotos;
    }
    return Recipe{settings, exactDepth};
}

}  // namespace

Result<Settings> completed(const Source& source, const Settings& settings) {
    const auto recipe = recipeFor(source, settings);
    if (!recipe)
        return fail(recipe.error());
    return recipe->settings;
}

Result<Media> convert(const Source& source, const Settings& settings, Problems& notes) {
    const auto recipe = recipeFor(source, settings);
    if (!recipe)
        return fail(recipe.error());
    const Settings& full = recipe->settings;
    const QSize size = sizeIn(full);

    append(notes, source.notes);
    if (!settings.width && !settings.height && size != full.crop->size())
        notes.push_back(kScaledDown(full.crop->width(), full.crop->height(), size.width(), size.height(),
                                    limits::kPictureSide));
    if (!recipe->exactDepth || *recipe->exactDepth > *full.depth)
        notes.push_back(kColoursReduced(nameOf(*full.depth)));

    const Timing timing = timingOf(source, full.frames, notes);
    Animation animation{.delayMs = timing.delayMs, .repeat = timing.repeat};
    for (const std::size_t index : timing.frames)
        animation.frames.push_back(quantised(resampled(source.frames[index], *full.crop, size), *full.depth,
                                             *full.dither, full.threshold));
    if (animation.frames.size() == 1)
        return Picture{std::move(animation.frames.front())};
    return animation;
}

}  // namespace ems::imaging
