#pragma once

#include "core/content/wvg/reader.h"
#include "core/content/wvg/rounding.h"

#include <gmock/gmock.h>

#include <random>

namespace ems::wvg::test {

/// Octets from the 0s and 1s in `digits`, filled up with zeros.
Bytes bits(std::string_view digits);
std::string binary(std::size_t value, unsigned width);
std::string repeated(std::string_view text, std::size_t times);

/// The header of a flat black-and-white drawing of 100 by 100, up to the number of elements. Coordinates have
/// 7 bits, translations and indices 8, counts 2, offsets 4 and 8. `mask` is the element mask with its
/// extension.
std::string flatHeader(std::string_view mask, std::size_t elements, std::string_view animationMode = "");

std::vector<std::string_view> idsOf(const Problems& problems);
/// The writer means exactly the drawing, also where a shape has neither a line nor a fill.
Problems withoutUnpaintedShapes(Problems problems);

/// Whether the two drawings look the same at every point in time, whatever their units, ids and reuse of
/// single shapes.
testing::AssertionResult lookAlike(const WvgDrawing& a, const WvgDrawing& b);

/// Whether each bit of `stream` lies in one leaf of its tree, and each problem within the stream.
testing::AssertionResult isCovered(ByteSpan stream, const FieldTree& fields, const Problems& problems);

/// Whether `drawing` can be written, and reads back without problems and looking the same.
testing::AssertionResult survivesWriting(const WvgDrawing& drawing);

WvgElement elementOf(Geometry geometry, ShapeStyle style = {}, ElementId id = 0);
WvgElement lineThrough(std::initializer_list<Point> points, ShapeStyle style = {}, ElementId id = 0);
WvgDrawing drawingOf(double width, double height, std::vector<WvgElement> elements);

template <typename Kind>
const Kind& geometryOf(const WvgElement& element) {
    return std::get<Kind>(std::get<Shape>(element.content).geometry);
}

/// A drawing with real coordinates, elements of every kind and some repeated shapes.
WvgDrawing randomDrawing(std::mt19937& random);

}  // namespace ems::wvg::test
