#pragma once

#include "core/content/bitmap/bitmap.h"

#include <QImage>

namespace ems::imaging {

/// In Format_RGB32.
QImage toImage(const Bitmap& bitmap);

/// Composes `image` over white, in Format_RGB32 with a device pixel ratio of 1.
QImage flattened(QImage image);

/// An area of a Format_RGB32 image at another size: averaged when it shrinks, with hard edges when it grows.
QImage resampled(const QImage& image, const QRect& area, QSize size);

inline int longerSideOf(QSize size) {
    return std::max(size.width(), size.height());
}

/// A size with the aspect ratio of `shape` whose longer side is `side`. It is never empty.
QSize withLongerSide(QSize shape, int side);

/// Whether `size` has the aspect ratio of `shape`, allowing for rounding of either side.
bool hasAspectRatio(QSize size, QSize shape);

/// A row of an image of 32 bits a pixel.
inline std::span<const QRgb> rowOf(const QImage& image, int y) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(y)), static_cast<std::size_t>(image.width())};
}

inline std::span<QRgb> writableRowOf(QImage& image, int y) {
    return {reinterpret_cast<QRgb*>(image.scanLine(y)), static_cast<std::size_t>(image.width())};
}

/// The difference between two neighbouring levels of a channel.
constexpr int levelStepOf(Depth depth) {
    return depth == Depth::Mono ? 255 : 85;
}

/// By the weights of ITU-R BT.601; a grey keeps its value.
inline int lumaOf(QRgb color) {
    return (77 * qRed(color) + 150 * qGreen(color) + 29 * qBlue(color) + 128) >> 8;
}

/// Whether this is one of the 64 colours of E.5, which include the greys of E.4.
constexpr bool isEmsColor(QRgb color) {
    return (color >> 6 & 0x030303U) * 0x55 == (color & RGB_MASK);
}

}  // namespace ems::imaging
