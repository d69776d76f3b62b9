#include "core/sms/reassembly/origin.h"

#include <algorithm>

namespace ems {

std::vector<PixelPlace> pixelsOf(const Origin& origin, const BitRange& bits) {
    const BitRange& wire = origin.place.bits;
    if (!origin.pixels || !wire.overlaps(bits))
        return {};
    const auto& [shape, left, packed] = *origin.pixels;
    std::size_t from = packed.bit;
    std::size_t to = packed.end();
    if (packed.bits == wire.bits) {
        from += std::max(bits.bit, wire.bit) - wire.bit;
        to -= wire.end() - std::min(bits.end(), wire.end());
    }
    const std::size_t frameBits = shape.octets() * 8;
    std::vector<PixelPlace> pixels;
    for (std::size_t bit = from; bit < to; ++bit) {
        const auto index = static_cast<int>(bit % frameBits / bitsPerPixel(shape.depth));
        const PixelPlace pixel{static_cast<int>(bit / frameBits), left + index % shape.width,
                               index / shape.width};
        if (pixel.y < shape.height && (pixels.empty() || pixels.back() != pixel))
            pixels.push_back(pixel);
    }
    return pixels;
}

}  // namespace ems
