#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems::raster {

constexpr int kGraysInPalette = 4;
/// Six shades of red, yellow, green, cyan, blue or magenta, and the four colours that lead to the next of
/// these.
constexpr int kColorsPerHue = 10;

/// All pixel values of a depth: the greys, and then the others by hue from red. Those of one hue run from
/// dark to light.
std::vector<Pixel> paletteByHue(Depth depth);

/// Every pixel that is `from` becomes `to`.
Bitmap withColorReplaced(const Bitmap& bitmap, Pixel from, Pixel to);

}  // namespace ems::raster
