#pragma once

#include <QImage>

#include <algorithm>
#include <cstdlib>

namespace ems::test {

/// Counts the pixels that differ by at least a quarter of the range in some channel. The sizes must be equal.
inline int countDifferentPixels(const QImage& first, const QImage& second) {
    int count = 0;
    for (int y = 0; y < first.height(); ++y) {
        for (int x = 0; x < first.width(); ++x) {
            const QRgb a = first.pixel(x, y);
            const QRgb b = second.pixel(x, y);
            const int most = std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)),
                                       std::abs(qBlue(a) - qBlue(b)), std::abs(qAlpha(a) - qAlpha(b))});
            count += most >= 64 ? 1 : 0;
        }
    }
    return count;
}

inline QImage clearImage(QSize size) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

inline int countPaintedPixels(const QImage& image) {
    return countDifferentPixels(image, clearImage(image.size()));
}

/// Painted pixels on the border mean that the drawing is cut off.
inline bool touchesEdge(const QImage& image) {
    return countPaintedPixels(image) != countPaintedPixels(image.copy(image.rect().adjusted(1, 1, -1, -1)));
}

}  // namespace ems::test
