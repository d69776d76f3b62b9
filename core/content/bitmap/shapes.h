#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems::raster {

struct PixelPoint {
    int x = 0;
    int y = 0;
    bool operator==(const PixelPoint&) const = default;
};

/// A rectangle of pixels; all four edges belong to it.
struct PixelRect {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
};

/// A set of pixels, as rectangles that may overlap and may lie outside any bitmap.
using PixelShape = std::vector<PixelRect>;

enum class FillMode : std::uint8_t { Outline, Filled };

struct Symmetry {
    bool leftRight = false;
    bool topBottom = false;
};

/// Includes both end points. Swapping them gives the same pixels.
PixelShape line(PixelPoint from, PixelPoint to);

PixelShape rectangle(PixelPoint corner, PixelPoint opposite, FillMode style);

/// Touches all four sides of the rectangle with these corners.
PixelShape ellipse(PixelPoint corner, PixelPoint opposite, FillMode style);

/// The pixels of one colour that are 4-connected to `seed`. Empty if the seed is outside the bitmap.
PixelShape floodFillRegion(const Bitmap& bitmap, PixelPoint seed);

/// As drawn by a square brush; one of even size reaches further right and down.
PixelShape thickened(PixelShape shape, int brushSize);

/// `shape` and its reflections in the middle lines of `bitmap`.
PixelShape mirrored(PixelShape shape, const Bitmap& bitmap, Symmetry symmetry);

/// What lies outside the bitmap is left out.
void paint(Bitmap& bitmap, const PixelShape& shape, Pixel pixel);

/// `to`, moved onto the nearest diagonal through `from`, so that they are the corners of a square.
PixelPoint snappedToSquare(PixelPoint from, PixelPoint to);

/// `to`, moved onto the nearest row, column or diagonal through `from`.
PixelPoint snappedTo45Degrees(PixelPoint from, PixelPoint to);

}  // namespace ems::raster
