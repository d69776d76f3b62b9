#pragma once

#include "core/content/bitmap/bitmap.h"

#include <QImage>

/// Black and white that keeps the shapes of flat artwork. All images are in Format_RGB32.
namespace ems::imaging {

/// How many samples, across and down, shrinkWithoutBlending() needs for each pixel.
constexpr int kSamplesPerPixel = 6;

/// Each pixel takes the colour of most of its samples, or that of a thin line which runs through it.
QImage shrinkWithoutBlending(const QImage& samples);

/// Dark areas become black and light ones white. Where two areas would then merge, a line parts them, so a
/// yellow face keeps its outline and a red roof stays apart from a brown wall.
Bitmap toLineArt(const QImage& image);

}  // namespace ems::imaging
