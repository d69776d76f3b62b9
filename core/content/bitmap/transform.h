#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems::raster {

Bitmap flippedLeftRight(const Bitmap& bitmap);
Bitmap flippedTopBottom(const Bitmap& bitmap);

/// By a quarter turn, so width and height change places.
Bitmap rotatedClockwise(const Bitmap& bitmap);
Bitmap rotatedCounterclockwise(const Bitmap& bitmap);

Bitmap inverted(const Bitmap& bitmap);

/// Nearest-neighbour scaling, so no new colours appear.
Bitmap scaled(const Bitmap& bitmap, int width, int height);

}  // namespace ems::raster
