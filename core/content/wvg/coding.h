#pragma once

#include "core/content/wvg/colors.h"
#include "core/content/wvg/drawing.h"
#include "core/content/wvg/scope.h"

#include <bit>

/// What the header of a stream says about the coding of its elements (G.6), for reader and writer alike.
namespace ems::wvg {

/// In the order of the element mask.
enum class WvgElementKind : std::uint8_t {
    Envelope,
    Polyline,
    Circular,
    Bezier,
    SimpleShape,
    Reuse,
    Group,
    AnimationElement,
    Polygon,
    SpecialShape,
    Frame,
    TextShape,
    ExtendedElement,
};

constexpr unsigned kKindCount = 13;
constexpr unsigned kMaskExtensionBits = 5;  ///< The last kinds, after the extension bit.
constexpr unsigned kGlyphMaskShift = 9;

/// Its bit in the element mask.
constexpr unsigned bitOf(WvgElementKind kind) {
    return 1U << (kKindCount - 1 - static_cast<unsigned>(kind));
}

/// In the order of a polygon's code.
constexpr std::array kLineKinds{WvgElementKind::Polyline, WvgElementKind::Circular, WvgElementKind::Bezier};

constexpr std::array kAngleUnits{1.40625, 5.625, 11.25, 22.5};
constexpr std::array kScaleUnits{1.0 / 4, 1.0 / 16, 1.0 / 64, 1.0 / 256};
constexpr std::array kVertexAngles{0, 36, 60, 90};
constexpr std::chrono::milliseconds kTimeUnit{10};

constexpr unsigned kMaxAngleBits = 8;
constexpr unsigned kMaxScaleBits = 16;
constexpr unsigned kMaxFlatBits = 15;
constexpr unsigned kTimeBits = 12;
constexpr std::size_t kMaxCharacters = 255;
constexpr std::size_t kMaxGlyphElements = 127;
constexpr std::size_t kMaxElements = 32767;

/// How angles or scales are coded.
struct ValueCoding {
    unsigned unit = 0;  ///< An index into the table of units.
    unsigned bits = 3;
    bool operator==(const ValueCoding&) const = default;
};

constexpr ValueCoding kDefaultAngles{3, 3};
constexpr ValueCoding kDefaultScales{0, 3};
constexpr unsigned kDefaultIndexBits = 3;

/// Whether the style has the default attributes, apart from its line colour.
constexpr bool isPlain(const ShapeStyle& style) {
    return style.type == LineType::Solid && style.width == LineWidth::Fine && !style.filled;
}

struct AttributeMask {
    bool type = false;
    bool width = false;
    bool line = false;
    bool fill = false;

    bool any() const { return type || width || line || fill; }
};

struct CodingParameters {
    DrawingSize size = DrawingSize::Standard;
    unsigned kinds = 0;
    ColorCoding colors;
    AttributeMask attributes;
    ValueCoding angles = kDefaultAngles;
    ValueCoding scales = kDefaultScales;
    unsigned indexBits = kDefaultIndexBits;
    unsigned curveBits = 4;
    bool standardAnimation = false;

    Grid grid;
    unsigned translationBits = 0;
    std::array<std::array<unsigned, 2>, 2> offsetBits{{{3, 4}, {3, 4}}};  ///< By direction, then level.

    // Flat coordinates only.
    std::array<unsigned, 2> coordinateBits{};
    bool allPositive = true;
    unsigned countBits = 0;

    // Compact coordinates only.
    bool relative = true;  ///< False only at character size, for "relative use" 0.
    bool redefines = false;

    bool has(WvgElementKind kind) const { return (kinds & bitOf(kind)) != 0; }
    bool hasCurveBits() const { return has(WvgElementKind::Circular) || has(WvgElementKind::Polygon); }
    unsigned typeBits() const {
        return kinds == 0
                   ? 0
                   : static_cast<unsigned>(std::bit_width(static_cast<unsigned>(std::popcount(kinds)) - 1));
    }
    unsigned typeOf(WvgElementKind kind) const {
        return static_cast<unsigned>(std::popcount(kinds / (2 * bitOf(kind))));
    }
    /// A curve offset is in units of the chord length divided by this.
    int curveSteps() const { return (1 << curveBits) - 2; }
};

/// How the points and sizes of one basic element are coded.
struct PointMode {
    bool relative = false;
    std::array<unsigned, 2> levels{};
    std::optional<unsigned> resolution;
};

/// The unit of an element's offsets and sizes.
inline double stepOf(const PointMode& mode, const GridScope& scope, std::size_t direction) {
    return mode.resolution ? scope.shortEdge / kResolutions[*mode.resolution]
                           : scope.gridLines[direction].step();
}

/// Where the offsets of a path count from.
struct PathCursor {
    PathCursor() = default;
    PathCursor(Point at, const PointMode& mode, const GridScope& scope) {
        for (const std::size_t direction : {kX, kY}) {
            gridLines[direction] = mode.resolution
                                       ? GridLines(componentOf(at, direction), stepOf(mode, scope, direction))
                                       : scope.gridLines[direction];
            lines[direction] = gridLines[direction].nearest(componentOf(at, direction));
        }
    }

    std::array<GridLines, 2> gridLines;
    std::array<std::int64_t, 2> lines{};
};

/// The bits that hold `value` in two's complement; none for 0.
constexpr unsigned signedBits(std::int64_t value) {
    return value == 0 ? 0
                      : static_cast<unsigned>(
                            std::bit_width(static_cast<std::uint64_t>(value < 0 ? ~value : value))) +
                            1;
}

constexpr unsigned unsignedBits(std::uint64_t value) {
    return static_cast<unsigned>(std::bit_width(value));
}

/// The largest translation in steps, positive or negative.
constexpr std::int64_t maxTranslation(const GridScope& scope) {
    return scope.flat ? 16383 : 127;
}

constexpr bool isValid(const TimeStamp& time) {
    const auto within = [](int value, int minimum, int maximum) {
        return value >= minimum && value <= maximum;
    };
    return within(time.year, -4096, 4095) && within(time.month, 1, 12) && within(time.day, 1, 31) &&
           within(time.hour, 0, 23) && within(time.minute, 0, 59) && within(time.second, 0, 59);
}

}  // namespace ems::wvg
