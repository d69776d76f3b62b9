#pragma once

#include "core/base/bytes/bytes.h"

namespace ems {

/// The value of each enumerator is its number of bits per pixel (E.3 to E.5).
enum class Depth : std::uint8_t { Mono = 1, Gray = 2, Color = 6 };

/// A pixel as it is sent. Mono: 1 is black. Gray: 0 is black, 3 white. Color: two bits each of red, green
/// and blue, red highest.
using Pixel = std::uint8_t;

constexpr unsigned bitsPerPixel(Depth depth) {
    return static_cast<unsigned>(depth);
}

constexpr int paletteSize(Depth depth) {
    return 1 << bitsPerPixel(depth);
}

constexpr Pixel whitePixel(Depth depth) {
    return depth == Depth::Mono ? 0 : octet(paletteSize(depth) - 1);
}

constexpr Pixel blackPixel(Depth depth) {
    return depth == Depth::Mono ? 1 : 0;
}

/// The colour of a pixel as 0xRRGGBB, with levels spread evenly.
std::uint32_t rgbOf(Pixel pixel, Depth depth);

class Bitmap {
public:
    Bitmap() = default;
    /// Creates a white bitmap.
    Bitmap(int width, int height, Depth depth);

    int width() const { return m_width; }
    int height() const { return m_height; }
    Depth depth() const { return m_depth; }
    bool contains(int x, int y) const { return x >= 0 && y >= 0 && x < m_width && y < m_height; }

    Pixel at(int x, int y) const { return m_pixels[indexOf(x, y)]; }
    void set(int x, int y, Pixel pixel) { m_pixels[indexOf(x, y)] = pixel; }

    /// Row by row from the top left.
    std::span<const Pixel> pixels() const { return m_pixels; }

    /// The given area; what lies outside this bitmap is white.
    Bitmap cropped(int left, int top, int width, int height) const;

    /// Copies `other`, which must have the same depth, to (left, top), clipped to this bitmap.
    void paste(const Bitmap& other, int left, int top);

    bool operator==(const Bitmap&) const = default;

private:
    std::size_t indexOf(int x, int y) const { return static_cast<std::size_t>(y) * m_width + x; }

    int m_width = 0;
    int m_height = 0;
    Depth m_depth = Depth::Mono;
    std::vector<Pixel> m_pixels;
};

/// A bitmap with the pixel `pixelAt(x, y)` at each position.
template <typename PixelAt>
Bitmap generateBitmap(int width, int height, Depth depth, PixelAt pixelAt) {
    Bitmap result(width, height, depth);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            result.set(x, y, pixelAt(x, y));
    return result;
}

}  // namespace ems
