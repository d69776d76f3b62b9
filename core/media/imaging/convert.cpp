#include "core/media/imaging/convert.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/adjust.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/timing.h"

#include <algorithm>

namespace ems::imaging {

namespace {

constexpr ProblemKind kNothingToConvert{"image-empty", Severity::Error, "",
                                        say("Imaging", "There is no picture to convert.")};
constexpr ProblemKind kCropOutside{
    "crop-outside", Severity::Error, "",
    say("Imaging", "The crop of %1×%2 at %3, %4 lies outside the image, which is %5×%6.")};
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
constexpr ProblemKind kColorsReduced{"colours-reduced", Severity::Note, "",
                                     say("Imaging", "The picture was reduced to %1.")};

/// The colours of flat artwork, sorted. Nothing when there are more than any depth has.
using FlatColors = std::optional<std::vector<QRgb>>;

FlatColors flatColorsOf(const SourceImage& source, const QRect& area) {
    std::vector<QRgb> colors;
    QRgb last = 0;  // Transparent, so it matches no pixel.
    for (const SourceFrame& frame : source.frames) {
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (const QRgb color : rowOf(frame.image, y).subspan(area.left(), area.width())) {
                if (std::exchange(last, color) == color || std::ranges::binary_search(colors, color))
                    continue;
                if (colors.size() == paletteSize(Depth::Color))
                    return std::nullopt;
                colors.insert(std::ranges::lower_bound(colors, color), color);
            }
        }
    }
    return colors;
}

std::optional<Depth> exactDepthOf(const FlatColors& colors) {
    if (!colors || !std::ranges::all_of(*colors, isEmsColor))
        return std::nullopt;
    if (!std::ranges::all_of(*colors, qIsGray))
        return Depth::Color;
    const auto extreme = [](QRgb gray) { return qRed(gray) == 0 || qRed(gray) == 255; };
    return std::ranges::all_of(*colors, extreme) ? Depth::Mono : Depth::Gray;
}

/// Allows for the faint tints that lossy formats leave in a grey picture.
bool looksGray(const SourceImage& source, const QRect& area, QSize size) {
    constexpr int kTint = 8;
    const auto tinted = [](QRgb color) {
        const auto [minChannel, maxChannel] = std::minmax({qRed(color), qGreen(color), qBlue(color)});
        return maxChannel - minChannel > kTint;
    };
    for (const SourceFrame& frame : source.frames) {
        const QImage image = resampled(frame, area, size);
        for (int y = 0; y < image.height(); ++y)
            if (std::ranges::any_of(rowOf(image, y), tinted))
                return false;
    }
    return true;
}

QSize sizeFor(QSize shape, const ImageSettings& settings) {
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

/// Validated settings with all defaults filled in, and the depth that is exact for the source, if any.
struct ResolvedImageSettings {
    ImageSettings settings;
    std::optional<Depth> exactDepth;
};

Result<ResolvedImageSettings> validateAndResolve(const SourceImage& source, ImageSettings settings) {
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

    const FlatColors flat = flatColorsOf(source, crop);
    const auto exactDepth = exactDepthOf(flat);
    settings.crop = crop;
    settings.width = size.width();
    settings.height = size.height();
    if (!settings.depth)
        settings.depth = exactDepth;
    if (!settings.depth)
        settings.depth = looksGray(source, crop, size) ? Depth::Gray : Depth::Color;
    if (!settings.dither) {
        const bool isAnimated = source.frames.size() > 1 && settings.frames != 1;
        const Dither forPhotos = isAnimated ? Dither::Ordered : Dither::Diffusion;
        settings.dither =
            flat || !flatColorsIn(source.frames.front().image, crop).empty() ? Dither::None : forPhotos;
    }
    return ResolvedImageSettings{settings, exactDepth};
}

/// The frames at their size and in their tones, before they are reduced to a depth.
std::vector<QImage> adjustedFrames(const SourceImage& source, const ImageSettings& settings,
                                   const FrameSchedule& timing) {
    const QRect& crop = *settings.crop;
    const double shrink =
        static_cast<double>(longerSideOf(crop.size())) / longerSideOf(targetSizeOf(settings));
    const bool blends =
        (shrink > 1 || !source.frames.front().enlarged.isNull()) && settings.dither == Dither::None;
    std::vector<QImage> frames;
    for (const std::size_t index : timing.frames) {
        QImage image = resampled(source.frames[index], crop, targetSizeOf(settings));
        sharpen(image, settings.sharpening);
        adjustContrast(image, settings.contrast);
        if (const auto flat = blends ? flatColorsIn(source.frames[index].image, crop) : std::vector<QRgb>{};
            !flat.empty()) {
            strengthenThinLines(image, *settings.depth, shrink);
            if (settings.depth == Depth::Color && settings.contrast == 0)
                avoidColorFringes(image, flat);
        }
        frames.push_back(std::move(image));
    }
    return frames;
}

}  // namespace

Result<ImageSettings> resolveSettings(const SourceImage& source, const ImageSettings& settings) {
    const auto resolved = validateAndResolve(source, settings);
    if (!resolved)
        return fail(resolved.error());
    return resolved->settings;
}

lossy::Encoder lossyEncoderFor(const SourceImage& source, const ImageSettings& settings) {
    Problems unused;
    std::vector<QImage> frames =
        adjustedFrames(source, settings, scheduleFrames(source, settings.frames, unused));
    for (QImage& frame : frames)
        applyThreshold(frame, settings.threshold);
    return {frames, *settings.depth, settings.dither == Dither::None ? 0 : settings.ditherStrength / 100.0};
}

Result<Media> convert(const SourceImage& source, const ImageSettings& settings, Problems& notes) {
    const auto resolved = validateAndResolve(source, settings);
    if (!resolved)
        return fail(resolved.error());
    const ImageSettings& full = resolved->settings;
    const QSize size = targetSizeOf(full);

    append(notes, source.notes);
    if (!settings.width && !settings.height && size != full.crop->size())
        notes.push_back(kScaledDown(full.crop->width(), full.crop->height(), size.width(), size.height(),
                                    limits::kPictureSide));
    if (!resolved->exactDepth || *resolved->exactDepth > *full.depth)
        notes.push_back(kColorsReduced(nameOf(*full.depth)));

    const FrameSchedule timing = scheduleFrames(source, full.frames, notes);
    Animation animation{.delayMs = timing.delayMs, .repeat = timing.repeat};
    if (full.loss > 0 && full.dither != Dither::Ordered)
        animation.frames = lossyEncoderFor(source, full).framesAt(full.loss);
    else
        for (const QImage& frame : adjustedFrames(source, full, timing))
            animation.frames.push_back(
                quantize(frame, *full.depth, *full.dither, full.threshold, full.ditherStrength));
    if (animation.frames.size() == 1)
        return Picture{std::move(animation.frames.front())};
    return animation;
}

}  // namespace ems::imaging
