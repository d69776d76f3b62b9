#include "core/sms/reassembly/origin.h"

#include <algorithm>

namespace ems {

std::vector<PixelPosition> pixelsOf(const ContentOrigin& origin, const BitRange& bits) {
    const BitRange& pduBits = origin.place.bits;
    if (!origin.pixels || !pduBits.overlaps(bits))
        return {};
    const auto& [shape, left, packed] = *origin.pixels;
    std::size_t from = packed.bit;
    std::size_t to = packed.end();
    if (packed.bits == pduBits.bits) {
        from += std::max(bits.bit, pduBits.bit) - pduBits.bit;
        to -= pduBits.end() - std::min(bits.end(), pduBits.end());
    }
    const std::size_t frameBits = shape.octets() * 8;
    std::vector<PixelPosition> pixels;
    for (std::size_t bit = from; bit < to; ++bit) {
        const auto index = static_cast<int>(bit % frameBits / bitsPerPixel(shape.depth));
        const PixelPosition pixel{static_cast<int>(bit / frameBits), left + index % shape.width,
                                  index / shape.width};
        if (pixel.y < shape.height && (pixels.empty() || pixels.back() != pixel))
            pixels.push_back(pixel);
    }
    return pixels;
}

}  // namespace ems
