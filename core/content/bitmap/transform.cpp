#include "core/content/bitmap/transform.h"

namespace ems::raster {

Bitmap flippedLeftRight(const Bitmap& bitmap) {
    return generateBitmap(bitmap.width(), bitmap.height(), bitmap.depth(),
                          [&](int x, int y) { return bitmap.at(bitmap.width() - 1 - x, y); });
}

Bitmap flippedTopBottom(const Bitmap& bitmap) {
    return generateBitmap(bitmap.width(), bitmap.height(), bitmap.depth(),
                          [&](int x, int y) { return bitmap.at(x, bitmap.height() - 1 - y); });
}

Bitmap rotatedClockwise(const Bitmap& bitmap) {
    return generateBitmap(bitmap.height(), bitmap.width(), bitmap.depth(),
                          [&](int x, int y) { return bitmap.at(y, bitmap.height() - 1 - x); });
}

Bitmap rotatedCounterclockwise(const Bitmap& bitmap) {
    return generateBitmap(bitmap.height(), bitmap.width(), bitmap.depth(),
                          [&](int x, int y) { return bitmap.at(bitmap.width() - 1 - y, x); });
}

Bitmap inverted(const Bitmap& bitmap) {
    const int allBits = paletteSize(bitmap.depth()) - 1;
    return generateBitmap(bitmap.width(), bitmap.height(), bitmap.depth(),
                          [&](int x, int y) { return octet(bitmap.at(x, y) ^ allBits); });
}

Bitmap scaled(const Bitmap& bitmap, int width, int height) {
    return generateBitmap(width, height, bitmap.depth(), [&](int x, int y) {
        return bitmap.at((2 * x + 1) * bitmap.width() / (2 * width),
                         (2 * y + 1) * bitmap.height() / (2 * height));
    });
}

}  // namespace ems::raster
