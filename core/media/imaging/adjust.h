#pragma once

#include "core/content/bitmap/bitmap.h"

class QImage;
class QRect;

// All images are in Format_RGB32.
namespace ems::imaging {

/// Whether a few colours cover nearly all of `area`, as in a logo, lettering or a signature.
bool isFlatArtwork(const QImage& image, const QRect& area);

/// `percent` runs from -100, which leaves a third of the contrast, to 100, which triples it.
void adjustContrast(QImage& image, int percent);
void sharpen(QImage& image, int percent);

/// Shrinking by `shrink` has made thin lines faint. This gives them enough contrast to show at `depth`.
void strengthenThinLines(QImage& image, Depth depth, double shrink);

}  // namespace ems::imaging
