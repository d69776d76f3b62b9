#include "core/content/bitmap/packing.h"

#include "core/base/bytes/bit_stream.h"

namespace ems {

Bytes packPixels(const Bitmap& bitmap) {
    BitWriter out;
    for (const Pixel pixel : bitmap.pixels())
        out.write(pixel, bitsPerPixel(bitmap.depth()));
    return out.bytes();
}

Bitmap unpackPixels(ByteSpan bytes, int width, int height, Depth depth) {
    Bitmap bitmap(width, height, depth);
    const unsigned step = bitsPerPixel(depth);
    std::size_t bit = 0;
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width && bit + step <= bytes.size() * 8; ++x, bit += step)
            bitmap.set(x, y, octet(bitsAt(bytes, bit, step)));
    return bitmap;
}

std::string pixelText(Pixel pixel, Depth depth) {
    const auto digit = [pixel](int shift) { return static_cast<char>('0' + (pixel >> shift & 3)); };
    switch (depth) {
    case Depth::Mono: return {pixel == 0 ? '.' : '#'};
    case Depth::Gray: return {digit(0)};
    case Depth::Color: break;
    }
    return {digit(4), digit(2), digit(0)};
}

std::string rowText(const Bitmap& bitmap, int y) {
    std::string row;
    for (int x = 0; x < bitmap.width(); ++x) {
        if (x > 0 && bitmap.depth() == Depth::Color)
            row += ' ';
        row += pixelText(bitmap.at(x, y), bitmap.depth());
    }
    return row;
}

}  // namespace ems
