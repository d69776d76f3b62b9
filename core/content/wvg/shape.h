#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

/// What is painted in a WVG drawing (G.2.1 to G.2.5, G.3).
///
/// Positions and lengths are in the drawing's own units, which are the same along both axes: the picture runs
/// from (0, 0) at the top left to (WvgDrawing::width, WvgDrawing::height). Angles are in degrees, clockwise
/// on screen, as QPainter::rotate takes them.
namespace ems::wvg {

struct Point {
    double x = 0;
    double y = 0;
    auto operator<=>(const Point&) const = default;
};

struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    auto operator<=>(const Color&) const = default;
};

constexpr Color kBlack{0, 0, 0};
constexpr Color kWhite{255, 255, 255};

/// Dashes are 4 to 6 line widths long with gaps of 3 to 4; dots are round, 1 to 2 widths apart.
enum class LineType : std::uint8_t { Solid, Dashed, Dotted };

/// 1%, 2% and 4% of the picture's shorter edge, and at least a pixel. Transforms do not scale it.
enum class LineWidth : std::uint8_t { None, Fine, Medium, Thick };

/// Caps and joins are round. Filling is non-zero, and lies under the line.
struct ShapeStyle {
    LineType type = LineType::Solid;
    LineWidth width = LineWidth::Fine;
    Color line = kBlack;  ///< With no line, visible only if a StyleOverride sets a width.
    bool filled = false;
    Color fill = kBlack;  ///< If unfilled, visible only if a StyleOverride turns filling on.
    auto operator<=>(const ShapeStyle&) const = default;
};

struct PathNode {
    Point at;
    /// False for a control point. One between two points on the curve makes a quadratic, two make a cubic.
    bool onCurve = true;
    /// Makes the piece that ends here a circular arc: its height as a share of its chord, from -0.5 to 0.5
    /// (half circles). Positive is to the left of travel on screen: going right, it bulges up.
    double bulge = 0;
    auto operator<=>(const PathNode&) const = default;
};

/// A polyline, circular polyline or Bezier polyline, or the polygon of that kind; the nodes tell which. A
/// stream has no path with both arcs and control points: rounding turns its arcs into cubics.
///
/// The first node is on the curve and has no bulge; alone, it is a dot as wide as the line. Only a closed
/// path may end in control points, which curve back to the start. A filled path is closed, and its closing
/// edge stroked, even if `closed` is false.
struct Path {
    std::vector<PathNode> nodes;
    bool closed = false;
    auto operator<=>(const Path&) const = default;
};

// The shapes below turn by `angle` about their centre. Widths and heights are full extents.

struct Rectangle {
    Point center;
    double width = 0;
    double height = 0;
    double angle = 0;
    bool rounded = false;  ///< With a radius of 20% of the shorter side.
    auto operator<=>(const Rectangle&) const = default;
};

struct Ellipse {
    Point center;
    double width = 0;
    double height = 0;
    double angle = 0;
    auto operator<=>(const Ellipse&) const = default;
};

/// At angle 0, the bottom edge is horizontal.
struct RegularPolygon {
    Point center;
    double diameter = 0;  ///< Of the circle through the corners.
    double angle = 0;
    int vertices = 3;  ///< 3 to 10.
    auto operator<=>(const RegularPolygon&) const = default;
};

/// Unturned, two tips lie level at the bottom. With n tips of angle A on a circle of radius R, the inner
/// corners lie at R sin(A/2) / sin(A/2 + 180/n), but no further out than R cos(180/n).
struct Star {
    Point center;
    double diameter = 0;  ///< Of the circle through the tips.
    double angle = 0;
    int vertices = 5;      ///< 3 to 10.
    int vertexAngle = 36;  ///< Inside each tip: 0 (lines from the centre), 36, 60 or 90.
    auto operator<=>(const Star&) const = default;
};

/// The "grid" of G.2.4: a rectangle ruled into equal cells.
struct GridShape {
    Point center;
    double width = 0;
    double height = 0;
    double angle = 0;
    int rows = 1;     ///< 1 to 16.
    int columns = 1;  ///< 1 to 16.
    auto operator<=>(const GridShape&) const = default;
};

/// Glyphs take the line colour, whatever the line's type and width; the fill paints a box behind them.
struct TextShape {
    Point corner;     ///< Top left; the text turns about it.
    double size = 0;  ///< The height of one line. Lines are 20% of it apart.
    double angle = 0;
    std::u16string characters;  ///< At most 255. CR starts a line; other control characters are not shown.
    auto operator<=>(const TextShape&) const = default;
};

using Geometry = std::variant<Path, Rectangle, Ellipse, RegularPolygon, Star, GridShape, TextShape>;

/// A "basic element".
struct Shape {
    Geometry geometry;
    ShapeStyle style;
    auto operator<=>(const Shape&) const = default;
};

/// A path's first point, a text's corner, or the centre.
Point referencePoint(const Geometry& geometry);

}  // namespace ems::wvg
