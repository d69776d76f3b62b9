#pragma once

#include "core/base/bytes/bit_stream.h"
#include "core/content/wvg/write/stream_elements.h"

namespace ems::wvg {

/// The header field widths that the values written so far require.
struct RequiredWidths {
    std::array<std::int64_t, 2> lowest{};  ///< Flat coordinates.
    std::array<std::int64_t, 2> highest{};
    unsigned translationBits = 0;
    unsigned countBits = 0;
    std::array<unsigned, 2> offsetBits{};
    std::array<std::size_t, 2> offsets{};  ///< How many there are.
};

/// Writes bits or, without a BitWriter, only counts them, so the same code both measures and writes a coding.
/// Values are not checked against widths that the header sets; those are chosen to fit `required`.
class WvgOutput {
public:
    explicit WvgOutput(const CodingParameters& used, BitWriter* writer = nullptr)
        : coding(used), m_writer(writer) {}

    template <std::integral Integer>
    void put(Integer value, unsigned width) {
        size += width;
        if (m_writer)
            m_writer->write(static_cast<unsigned>(value), width);
    }

    /// Returns `set`, for `if (out.flag(...))`.
    bool flag(bool set) {
        put(set, 1);
        return set;
    }

    /// Returns the number. If there is none, returns 0 and clears `ok`.
    std::int64_t exact(std::optional<std::int64_t> number) {
        ok = ok && number;
        return number.value_or(0);
    }

    void color(Color value) { put(coding.colors.codeOf(value), coding.colors.bits()); }
    void optionalColor(const std::optional<Color>& value);
    void colorUnless(Color value, Color byDefault);
    void string(std::u16string_view text, bool ucs2);
    void angle(double degrees);

    /// An <X> or a <Y>.
    void coordinate(std::int64_t line, std::size_t direction, const GridScope& scope);
    void point(Point at, const GridScope& scope);

    const CodingParameters& coding;
    RequiredWidths required;
    std::size_t size = 0;
    bool ok = true;

private:
    BitWriter* m_writer;
};

bool needsUcs2(std::u16string_view text);

/// How one shape is written.
struct ShapeCoding {
    WvgElementKind line = WvgElementKind::Polyline;  ///< Of a path.
    PointMode mode;
    std::array<unsigned, 2> offsetBits{};  ///< As many as it needs.
    std::array<std::size_t, 2> offsets{};
};

/// The shortest way among those that `coding` allows, if there is one. Flat levels are left to be set.
std::optional<ShapeCoding> chooseShapeCoding(const Shape& shape, const CodingParameters& coding,
                                             const GridScope& scope);
void chooseLevels(ShapeCoding& shape, const CodingParameters& coding);

/// With the number of elements.
void putHeader(WvgOutput& out, const WvgDrawing& drawing, std::size_t elements);
void putType(WvgOutput& out, WvgElementKind kind);
void putShape(WvgOutput& out, const Shape& shape, const ShapeCoding& shapeCoding, const GridScope& scope);
void putStreamElement(WvgOutput& out, const StreamElement& item, const ShapeCoding& shapeCoding,
                      const GridScope& global);

}  // namespace ems::wvg
