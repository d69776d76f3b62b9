#pragma once

#include "core/content/bitmap/bitmap.h"

class QImage;

namespace ems::imaging {

enum class Dither { None, Ordered, Diffusion };

/// The threshold that leaves every tone as it is.
constexpr int kNeutralThreshold = 128;

/// A Format_RGB32 image in the colours of `depth`. The tone `threshold` becomes the middle grey, and black
/// and white stay. At the neutral threshold an image that has only such colours is not changed.
Bitmap quantised(const QImage& image, Depth depth, Dither dither, int threshold);

}  // namespace ems::imaging
