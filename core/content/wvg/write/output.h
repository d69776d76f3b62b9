#pragma once

#include "core/base/bytes/bit_stream.h"
#include "core/content/wvg/write/items.h"

namespace ems::wvg {

/// What the values that were put ask of the header's field widths.
struct Needs {
    std::array<std::int64_t, 2> lowest{};  ///< Flat coordinates.
    std::array<std::int64_t, 2> highest{};
    unsigned translationBits = 0;
    unsigned countBits = 0;
    std::array<unsigned, 2> offsetBits{};
    std::array<std::size_t, 2> offsets{};  ///< How many there are.
};

/// Writes bits or, without a BitWriter, only measures them. The same code thus tries a coding and uses it.
/// Values are not checked against widths that the header sets; those are made to fit `needs`.
class Output {
public:
    explicit Output(const Coding& used, BitWriter* writer = nullptr) : coding(used), m_writer(writer) {}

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

    /// 0 in place of a number that does not exist, which spoils the output.
    std::int64_t exact(std::optional<std::int64_t> number) {
        ok = ok && number;
        return number.value_or(0);
    }

    void colour(Colour value) { put(coding.colours.codeOf(value), coding.colours.bits()); }
    void optionalColour(const std::optional<Colour>& value);
    void colourUnless(Colour value, Colour usual);
    void string(std::u16string_view text, bool ucs2);
    void angle(double degrees);

    /// An <X> or a <Y>.
    void coordinate(std::int64_t line, std::size_t direction, const Scope& scope);
    void point(Point at, const Scope& scope);

    const Coding& coding;
    Needs needs;
    std::size_t size = 0;
    bool ok = true;

private:
    BitWriter* m_writer;
};

bool needsUcs2(std::u16string_view text);

/// How one shape is written.
struct ShapeCoding {
    Kind line = Kind::Polyline;  ///< Of a path.
    PointMode mode;
    std::array<unsigned, 2> offsetBits{};  ///< As many as it needs.
    std::array<std::size_t, 2> offsets{};
};

/// The shortest way among those that `coding` allows, if there is one. Flat levels are left to be set.
std::optional<ShapeCoding> chooseShapeCoding(const Shape& shape, const Coding& coding, const Scope& scope);
void chooseLevels(ShapeCoding& shape, const Coding& coding);

/// With the number of elements.
void putHeader(Output& out, const Drawing& drawing, std::size_t elements);
void putType(Output& out, Kind kind);
void putShape(Output& out, const Shape& shape, const ShapeCoding& how, const Scope& scope);
void putItem(Output& out, const Item& item, const ShapeCoding& how, const Scope& global);

}  // namespace ems::wvg
