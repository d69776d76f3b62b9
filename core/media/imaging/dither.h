#pragma once

#include "core/content/bitmap/bitmap.h"

class QImage;

namespace ems::imaging {

enum class Dither { None, Ordered, Diffusion };

/// The threshold that leaves every tone as it is.
constexpr int kNeutralThreshold = 128;

/// Reduces a Format_RGB32 image to the colours of `depth`. The tone `threshold` maps to middle grey; black
/// and white are unchanged. At the neutral threshold, an image that has only those colours is unchanged.
Bitmap quantize(const QImage& image, Depth depth, Dither dither, int threshold, int strengthPercent = 100);

/// Changes the tones as quantize() does for a threshold.
void applyThreshold(QImage& image, int threshold);

}  // namespace ems::imaging
