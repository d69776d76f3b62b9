#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems::raster {

Bitmap flippedLeftRight(const Bitmap& bitmap);
Bitmap flippedTopBottom(const Bitmap& bitmap);

/// By a quarter turn, so width and height change places.
Bitmap turnedClockwise(const Bitmap& bitmap);
Bitmap turnedAnticlockwise(const Bitmap& bitmap);

Bitmap inverted(const Bitmap& bitmap);

/// Each new pixel is the old one under its centre, so no colour is made up.
Bitmap scaled(const Bitmap& bitmap, int width, int height);

}  // namespace ems::raster
