#include "core/content/bitmap/bitmap.h"

namespace ems {

std::uint32_t rgbOf(Pixel pixel, Depth depth) {
    constexpr std::uint32_t kLevel = 0x55;
    switch (depth) {
    case Depth::Mono: return pixel == 0 ? 0xFFFFFF : 0;
    case Depth::Gray: return pixel * kLevel * 0x010101;
    case Depth::Color: break;
    }
    return (pixel >> 4 & 3U) * kLevel << 16 | (pixel >> 2 & 3U) * kLevel << 8 | (pixel & 3U) * kLevel;
}

Bitmap::Bitmap(int width, int height, Depth depth)
    : m_width(width), m_height(height), m_depth(depth),
      m_pixels(static_cast<std::size_t>(width) * height, whitePixel(depth)) {}

Bitmap Bitmap::cropped(int left, int top, int width, int height) const {
    Bitmap part(width, height, m_depth);
    part.paste(*this, -left, -top);
    return part;
}

void Bitmap::paste(const Bitmap& other, int left, int top) {
    for (int y = 0; y < other.height(); ++y)
        for (int x = 0; x < other.width(); ++x)
            if (contains(left + x, top + y))
                set(left + x, top + y, other.at(x, y));
}

}  // namespace ems
