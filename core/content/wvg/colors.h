#pragma once

#include "core/content/wvg/shape.h"

#include <array>

namespace ems::wvg {

/// In the order of their codes (G.1.4).
enum class ColorScheme : std::uint8_t {
    BlackAndWhite,
    Gray,
    Predefined,
    Rgb6,
    WebSafe,
    Rgb6Palette,
    WebSafePalette,
    Rgb12,
    Rgb24,
};

struct ColorSchemeInfo {
    unsigned code;
    unsigned codeBits;
    unsigned colorBits;        ///< With a palette, the bits of a palette entry.
    unsigned paletteSizeBits;  ///< 0 without a palette.
};

constexpr std::array<ColorSchemeInfo, 9> kSchemes{{{0b00, 2, 1, 0},
                                                   {0b010, 3, 2, 0},
                                                   {0b011, 3, 2, 0},
                                                   {0b100, 3, 6, 0},
                                                   {0b101, 3, 8, 0},
                                                   {0b1100, 4, 6, 5},
                                                   {0b1101, 4, 8, 7},
                                                   {0b1110, 4, 12, 0},
                                                   {0b1111, 4, 24, 0}}};

constexpr const ColorSchemeInfo& schemeInfo(ColorScheme scheme) {
    return kSchemes[static_cast<std::size_t>(scheme)];
}

// For a scheme with a palette, these two use the codes of palette entries, not indices.
Color colorOf(ColorScheme scheme, unsigned code);
unsigned nearestCode(ColorScheme scheme, Color color);

struct ColorCoding {
    ColorScheme scheme = ColorScheme::BlackAndWhite;
    std::vector<Color> palette;
    Color line = kBlack;
    Color fill = kBlack;

    /// The number of bits of a colour in an element.
    unsigned bits() const;

    /// The colour must be one that the scheme has.
    unsigned codeOf(Color color) const;
};

}  // namespace ems::wvg
