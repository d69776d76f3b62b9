#include "core/media/imaging/lossy/tones.h"

#include <algorithm>

namespace ems::imaging::lossy {

PixelTone toneOf(std::uint32_t rgb, Depth depth) {
    // ITU-R BT.601. Brightness weighs six times as much as each colour difference.
    constexpr float kLumaScale = 0.866F;
    constexpr float kChromaScale = 0.354F;
    const auto red = static_cast<float>(rgb >> 16 & 0xFF);
    const auto green = static_cast<float>(rgb >> 8 & 0xFF);
    const auto blue = static_cast<float>(rgb & 0xFF);
    const float luma = 0.299F * red + 0.587F * green + 0.114F * blue;
    const float chroma = depth == Depth::Color ? kChromaScale : 0;
    return PixelTone{kLumaScale * luma, chroma * (blue - luma) / 1.772F, chroma * (red - luma) / 1.402F, 0};
}

std::vector<PixelTone> paletteOf(Depth depth) {
    std::vector<PixelTone> palette(paletteSize(depth));
    for (std::size_t pixel = 0; pixel < palette.size(); ++pixel)
        palette[pixel] = toneOf(rgbOf(octet(pixel), depth), depth);
    return palette;
}

std::vector<Pixel> suitablePixelsFor(const ToneImage& wanted) {
    // A colour suits if it is the nearest, by hue above all, to some tones or to a lighter or darker shade of
    // them.
    constexpr PixelTone kHueFirst{1, 12, 12, 0};
    constexpr float kShade = 25;
    constexpr int kRarestShare = 2000;
    const std::vector<PixelTone> palette = paletteOf(wanted.depth);
    std::vector<int> uses(palette.size());
    const int stride = 1 + wanted.size() / 8192;
    for (int at = 0; at < wanted.size(); at += stride) {
        for (const float shade : {-kShade, 0.0F, kShade}) {
            const auto distance = [&](PixelTone color) {
                const PixelTone miss = color - wanted.tones[at] - PixelTone{shade};
                return sumOf(miss * miss * kHueFirst);
            };
            uses[std::ranges::min_element(palette, {}, distance) - palette.begin()] += stride;
        }
    }
    std::vector<Pixel> suitable;
    for (std::size_t pixel = 0; pixel < palette.size(); ++pixel)
        if (uses[pixel] > wanted.size() / kRarestShare)
            suitable.push_back(octet(pixel));
    return suitable;
}

}  // namespace ems::imaging::lossy
