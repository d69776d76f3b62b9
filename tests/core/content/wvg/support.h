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

/// Whether the two paint the same at all times, whatever their units, ids and reuse of single shapes.
testing::AssertionResult lookAlike(const Drawing& a, const Drawing& b);

/// Whether each bit of `stream` lies in one leaf of its tree, and each problem within the stream.
testing::AssertionResult isCovered(ByteSpan stream, const FieldTree& fields, const Problems& problems);

/// Whether `drawing` can be written, and reads back clean and alike.
testing::AssertionResult survivesWriting(const Drawing& drawing);

Element elementOf(Geometry geometry, Style style = {}, ElementId id = 0);
Element lineThrough(std::initializer_list<Point> points, Style style = {}, ElementId id = 0);
Drawing drawingOf(double width, double height, std::vector<Element> elements);

template <typename Kind>
const Kind& geometryOf(const Element& element) {
    return std::get<Kind>(std::get<Shape>(element.content).geometry);
}

/// In real numbers, with elements of every kind and some shapes that repeat.
Drawing randomDrawing(std::mt19937& random);

}  // namespace ems::wvg::test
