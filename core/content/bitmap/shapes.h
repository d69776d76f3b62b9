#pragma once

#include "core/content/bitmap/bitmap.h"

namespace ems::raster {

struct Point {
    int x = 0;
    int y = 0;
    bool operator==(const Point&) const = default;
};

/// A rectangle of pixels; all four edges belong to it.
struct Box {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
};

/// A set of pixels, as boxes that may overlap and may lie outside any bitmap.
using Shape = std::vector<Box>;

enum class Style : std::uint8_t { Outline, Filled };

struct Symmetry {
    bool leftRight = false;
    bool topBottom = false;
};

/// Has both ends, and the same pixels from whichever it is drawn.
Shape line(Point from, Point to);

Shape rectangle(Point corner, Point opposite, Style style);

/// Touches all four sides of the rectangle with these corners.
Shape ellipse(Point corner, Point opposite, Style style);

/// The pixels of one colour that are joined to `seed` by their sides. Empty for a seed outside.
Shape region(const Bitmap& bitmap, Point seed);

/// As drawn by a square brush; one of even size reaches further right and down.
Shape thickened(Shape shape, int brushSize);

/// `shape` and its reflections in the middle lines of `bitmap`.
Shape mirrored(Shape shape, const Bitmap& bitmap, Symmetry symmetry);

/// What lies outside the bitmap is left out.
void paint(Bitmap& bitmap, const Shape& shape, Pixel pixel);

/// `to`, moved onto the nearest diagonal through `from`, so that they are the corners of a square.
Point squared(Point from, Point to);

/// `to`, moved onto the nearest row, column or diagonal through `from`.
Point straightened(Point from, Point to);

}  // namespace ems::raster
