#pragma once

#include <span>
#include <string_view>

/// The artwork of the fonts in font.h.
namespace ems::raster {

struct GlyphRows {
    char32_t character;
    std::string_view rows;  ///< From the top, with a space between rows. '#' is ink.
    int top = 0;            ///< How far the first row lies below the top of a capital.
};

struct AccentRows {
    std::string_view rows;
    std::u32string_view letters;
    std::u32string_view bases;  ///< For each of `letters`, the same without its accent.
    bool below = false;
};

std::span<const GlyphRows> regularGlyphs();
std::span<const GlyphRows> smallGlyphs();
/// For both fonts.
std::span<const AccentRows> accentGlyphs();

}  // namespace ems::raster
