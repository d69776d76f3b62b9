#pragma once

#include "core/content/bitmap/shapes.h"

#include <string>
#include <string_view>

namespace ems::raster {

enum class PixelFont : std::uint8_t {
    Regular,  ///< Capitals are 7 pixels high.
    Bold,
    Small,  ///< Only capitals, 5 pixels high.
};

struct PixelText {
    PixelShape
        shape;  ///< Touches all four sides of the rectangle from (0, 0) that has this width and height.
    int width = 0;
    int height = 0;
    std::u32string missing;  ///< The characters that the font lacks, once each. They are left out.
};

/// One line of text, in which each pixel of the font is a square of `scale` pixels. An accented letter must
/// be one character, as in Unicode's composed form (NFC).
PixelText typeset(std::u32string_view text, PixelFont font, int scale = 1);

}  // namespace ems::raster
