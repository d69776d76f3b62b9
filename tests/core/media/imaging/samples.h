#pragma once

#include "core/content/bitmap/packing.h"
#include "core/media/imaging/convert.h"
#include "core/media/imaging/image.h"

#include <gmock/gmock.h>

#include <random>

namespace ems::imaging::samples {

using Texts = std::vector<std::string>;

inline QImage filled(QSize size, QRgb color) {
    QImage image(size, QImage::Format_ARGB32);
    image.fill(color);
    return image;
}

/// Smooth in colour, with rings for detail.
inline QImage photo(QSize size, int phase = 0) {
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y)
        for (int x = 0; x < size.width(); ++x) {
            const double ring = std::sin(std::hypot(x, y) * 25 / size.width() + phase);
            image.setPixel(x, y,
                           qRgb(x * 255 / size.width(), qRound(128 + 100 * ring), y * 255 / size.height()));
        }
    return image;
}

inline Bitmap noise(int width, int height, Depth depth, std::mt19937& random) {
    Bitmap bitmap(width, height, depth);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            bitmap.set(x, y, octet(random() % paletteSize(depth)));
    return bitmap;
}

/// Each frame as its rows, joined by "/".
inline Texts textOf(const Media& media) {
    Texts frames;
    for (const Bitmap& bitmap : framesOf(media)) {
        std::string& text = frames.emplace_back();
        for (int y = 0; y < bitmap.height(); ++y)
            text += (y > 0 ? "/" : "") + rowText(bitmap, y);
    }
    return frames;
}

inline Texts idsOf(const Problems& problems) {
    Texts ids;
    for (const Problem& problem : problems)
        ids.emplace_back(problem.id);
    return ids;
}

template <typename Value>
std::string errorIdOf(const Result<Value>& result) {
    return result ? "accepted" : std::string(result.error().id);
}

inline Media converted(const SourceImage& source, const ImageSettings& settings = {}) {
    Problems notes;
    return convert(source, settings, notes).value();
}

}  // namespace ems::imaging::samples
