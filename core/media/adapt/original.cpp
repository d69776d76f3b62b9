#include "core/media/adapt/original.h"

#include "core/media/imaging/adjust.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/readers.h"
#include "core/platform/files/files.h"

#include <QBuffer>

#include <algorithm>
#include <cmath>

namespace ems {

namespace {

/// Three times the largest picture that can be sent. A small crop may raise it, up to kMaxOriginalSide.
constexpr double kOriginalSide = 768;
constexpr double kMaxOriginalSide = 1600;
constexpr double kMaxOriginalPixels = 4'000'000;  ///< Of all frames.
constexpr qsizetype kMaxSvgOriginal = 2 << 20;

/// Above 1 only for a drawing, which has a larger rendering.
double originalScaleOf(const imaging::SourceImage& source, const QRect& crop) {
    const QSize size = source.size();
    const QImage& enlarged = source.frames.front().enlarged;
    const double pixels = static_cast<double>(source.frames.size()) * size.width() * size.height();
    return std::min({enlarged.isNull() ? 1.0 : 1.0 * enlarged.width() / size.width(),
                     kOriginalSide / imaging::longerSideOf(crop.size()),
                     kMaxOriginalSide / imaging::longerSideOf(size), std::sqrt(kMaxOriginalPixels / pixels)});
}

Bytes encodeOriginalFrame(const QImage& image, bool lossless) {
    constexpr int kJpegQuality = 92;
    QBuffer buffer;
    image.save(&buffer, lossless ? "png" : "jpeg", lossless ? -1 : kJpegQuality);
    return toBytes(asBytes(buffer.data()));
}

bool showsAllOf(const Media& made, const imaging::SourceImage& source) {
    return std::ranges::equal(framesOf(made), source.frames,
                              [](const Bitmap& frame, const imaging::SourceFrame& given) {
                                  return given.enlarged.isNull() && imaging::toImage(frame) == given.image;
                              });
}

}  // namespace

std::optional<OriginalSource> originalFrom(const imaging::SourceImage& source,
                                           imaging::ImageSettings settings, const Media& made) {
    constexpr int kSmallImage = 256 * 256;
    if (source.frames.empty() || showsAllOf(made, source))
        return std::nullopt;
    const QRect crop = settings.crop.value_or(source.rect());
    const double scale = originalScaleOf(source, crop);
    const QSize size = (source.size() * scale).expandedTo({1, 1});
    const QRect scaledCrop = QRect(crop.topLeft() * scale, (crop.size() * scale).expandedTo({1, 1}));
    settings.crop = scaledCrop.intersects({{}, size}) ? scaledCrop & QRect({}, size) : QRect({}, size);
    // JPEG would put noise around the edges of flat artwork, which then no longer counts as flat.
    const bool lossless = std::ssize(source.frames) * size.width() * size.height() <= kSmallImage ||
                          !imaging::flatColorsIn(source.frames.front().image, crop).empty();
    OriginalImage original{.repeat = source.repeat, .settings = settings};
    for (const imaging::SourceFrame& frame : source.frames)
        original.frames.push_back(
            {encodeOriginalFrame(imaging::resampled(frame, source.rect(), size), lossless), frame.delayMs});
    return original;
}

std::optional<OriginalSource> originalFromSvg(const QByteArray& file) {
    if (file.size() > kMaxSvgOriginal)
        return std::nullopt;
    return OriginalSvg{toBytes(asBytes(file))};
}

Result<imaging::SourceImage> readOriginal(const OriginalImage& original) {
    imaging::SourceImage source{.repeat = original.repeat};
    for (const OriginalFrame& frame : original.frames) {
        auto read = imaging::readSource(QByteArrayView(frame.file).toByteArray(), {});
        if (!read)
            return read;
        if (const auto allowed = imaging::checkImageLimits(read->size(), original.frames.size()); !allowed)
            return fail(allowed.error());
        if (!source.frames.empty() && read->size() != source.size())
            return fail(imaging::kImageDamaged("PNG", say("Adapt", "its frames differ in size")));
        source.frames.push_back(std::move(read->frames.front()));
        source.frames.back().delayMs = frame.delayMs;
    }
    return source;
}

}  // namespace ems
