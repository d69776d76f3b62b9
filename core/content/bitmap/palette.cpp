#include "core/content/bitmap/palette.h"

#include <algorithm>
#include <utility>

namespace ems::raster {

namespace {

/// In degrees from red, or -1 for a grey.
int hueOf(int red, int green, int blue) {
    const int most = std::max({red, green, blue});
    const int chroma = most - std::min({red, green, blue});
    if (chroma == 0)
        return -1;
    int degrees = 240 + 60 * (red - green) / chroma;
    if (most == red)
        degrees = 360 + 60 * (green - blue) / chroma;
    else if (most == green)
        degrees = 120 + 60 * (blue - red) / chroma;
    return degrees % 360;
}

}  // namespace

std::vector<Pixel> paletteByHue(Depth depth) {
    std::vector<Pixel> palette(paletteSize(depth));
    std::ranges::generate(palette, [next = Pixel{0}]() mutable { return next++; });
    std::ranges::sort(palette, {}, [depth](Pixel pixel) {
        const std::uint32_t rgb = rgbOf(pixel, depth);
        const int red = octet(rgb >> 16);
        const int green = octet(rgb >> 8);
        const int blue = octet(rgb);
        return std::pair(hueOf(red, green, blue), 299 * red + 587 * green + 114 * blue);
    });
    return palette;
}

Bitmap withColorReplaced(const Bitmap& bitmap, Pixel from, Pixel to) {
    return generateBitmap(bitmap.width(), bitmap.height(), bitmap.depth(),
                          [&](int x, int y) { return bitmap.at(x, y) == from ? to : bitmap.at(x, y); });
}

}  // namespace ems::raster
