#pragma once

#include "core/content/bitmap/bitmap.h"

#include <vector>

/// Chooses pixels and LZSS slices together, by size against visible error. docs/algorithms.md has the
/// method.
namespace ems::imaging::lossy {

/// Brightness and two colour differences, scaled so that the squared length of a difference is its error.
using PixelTone = float __attribute__((vector_size(16)));

inline float sumOf(PixelTone tone) {
    return tone[0] + tone[1] + tone[2];
}

/// `rgb` is 0xRRGGBB. Below Depth::Color only its brightness counts.
PixelTone toneOf(std::uint32_t rgb, Depth depth);

/// The frames that are wanted, one after the other, as their pixels follow each other in the object.
struct ToneImage {
    int width = 0;
    int height = 0;  ///< Of one frame.
    Depth depth = Depth::Mono;
    std::vector<PixelTone> tones;
    std::vector<Pixel> usable;  ///< The pixel values that literals may have.

    int size() const { return static_cast<int>(tones.size()); }
};

/// The tone of each pixel value.
std::vector<PixelTone> paletteOf(Depth depth);

/// The pixel values that suit the picture. Dithering with any others would mix its tones from hues that it
/// does not have, which shows as coloured speckle.
std::vector<Pixel> suitablePixelsFor(const ToneImage& wanted);

}  // namespace ems::imaging::lossy
