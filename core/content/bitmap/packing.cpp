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

std::string rowText(const Bitmap& bitmap, int y) {
    const auto digit = [](int bits) { return static_cast<char>('0' + (bits & 3)); };
    std::string row;
    for (int x = 0; x < bitmap.width(); ++x) {
        const Pixel pixel = bitmap.at(x, y);
        switch (bitmap.depth()) {
        case Depth::Mono: row += pixel == 0 ? '.' : '#'; break;
        case Depth::Gray: row += digit(pixel); break;
        case Depth::Color:
            row.append(x > 0 ? " " : "").append({digit(pixel >> 4), digit(pixel >> 2), digit(pixel)});
            break;
        }
    }
    return row;
}

}  // namespace ems
