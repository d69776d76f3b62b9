#pragma once

#include "core/content/wvg/shape.h"

#include <array>
#include <optional>

namespace ems::wvg {

/// In the order of their codes (G.1.4).
enum class Scheme : std::uint8_t {
    BlackAndWhite,
    Grey,
    Predefined,
    Rgb6,
    WebSafe,
    Rgb6Palette,
    WebSafePalette,
    Rgb12,
    Rgb24,
};

struct SchemeRow {
    unsigned code;
    unsigned codeBits;
    unsigned colourBits;       ///< With a palette, of one of its entries.
    unsigned paletteSizeBits;  ///< 0 without a palette.
};

constexpr std::array<SchemeRow, 9> kSchemes{{{0b00, 2, 1, 0},
                                             {0b010, 3, 2, 0},
                                             {0b011, 3, 2, 0},
                                             {0b100, 3, 6, 0},
                                             {0b101, 3, 8, 0},
                                             {0b1100, 4, 6, 5},
                                             {0b1101, 4, 8, 7},
                                             {0b1110, 4, 12, 0},
                                             {0b1111, 4, 24, 0}}};

constexpr const SchemeRow& rowOf(Scheme scheme) {
    return kSchemes[static_cast<std::size_t>(scheme)];
}

// For a scheme with a palette, the codes of these two are those of its entries.
Colour colourOf(Scheme scheme, unsigned code);
unsigned nearestCode(Scheme scheme, Colour colour);

struct ColourCoding {
    Scheme scheme = Scheme::BlackAndWhite;
    std::vector<Colour> palette;
    Colour line = kBlack;
    Colour fill = kBlack;

    /// Of a colour in an element.
    unsigned bits() const;

    /// The colour must be one that the scheme has.
    unsigned codeOf(Colour colour) const;
};

}  // namespace ems::wvg
