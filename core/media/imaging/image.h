#pragma once

#include "core/content/bitmap/bitmap.h"

#include <QImage>

namespace ems::imaging {

/// In Format_RGB32.
QImage toImage(const Bitmap& bitmap);

/// `image` over white, in Format_RGB32 and at one pixel a point.
QImage flattened(QImage image);

/// An area of a Format_RGB32 image at another size: averaged when it shrinks, with hard edges when it grows.
QImage resampled(const QImage& image, const QRect& area, QSize size);

inline int longerSideOf(QSize size) {
    return std::max(size.width(), size.height());
}

/// The largest size of the shape of `shape` whose longer side is `side`; never empty.
QSize withLongerSide(QSize shape, int side);

/// Whether `size` has the shape of `shape`, but for rounding of either side.
bool inProportion(QSize size, QSize shape);

/// A row of an image of 32 bits a pixel.
inline std::span<const QRgb> rowOf(const QImage& image, int y) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(y)), static_cast<std::size_t>(image.width())};
}

inline std::span<QRgb> writableRowOf(QImage& image, int y) {
    return {reinterpret_cast<QRgb*>(image.scanLine(y)), static_cast<std::size_t>(image.width())};
}

/// Whether this is one of the 64 colours of E.5, which include the greys of E.4.
constexpr bool isEmsColour(QRgb colour) {
    return (colour >> 6 & 0x030303U) * 0x55 == (colour & RGB_MASK);
}

}  // namespace ems::imaging
