#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems::raster {

constexpr int kGraysInPalette = 4;
constexpr int kColorsPerHue = 10;

/// All pixel values of a depth, in the order in which a person looks for them: the greys, and then the reds,
/// yellows, greens, cyans, blues and magentas. Each of these runs from dark to light.
std::vector<Pixel> paletteByHue(Depth depth);

/// Every pixel that is `from` becomes `to`.
Bitmap withColorReplaced(const Bitmap& bitmap, Pixel from, Pixel to);

}  // namespace ems::raster
