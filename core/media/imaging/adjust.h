#pragma once

#include "core/content/bitmap/bitmap.h"

#include <QImage>

// All images are in Format_RGB32.
namespace ems::imaging {

/// The few colours that cover nearly all of `area`, as in a logo, lettering or a signature. None for a photo.
std::vector<QRgb> flatColorsIn(const QImage& image, const QRect& area);

/// Rounding each channel of a blend on its own would give edges a hue of their own. This takes the colours of
/// E.5 that lie between the flat ones.
void avoidColorFringes(QImage& image, std::span<const QRgb> flatColors);

/// `percent` runs from -100, which leaves a third of the contrast, to 100, which triples it.
void adjustContrast(QImage& image, int percent);
void sharpen(QImage& image, int percent);

/// Shrinking by `shrink` has made thin lines faint. This gives them enough contrast to show at `depth`.
void strengthenThinLines(QImage& image, Depth depth, double shrink);

}  // namespace ems::imaging
