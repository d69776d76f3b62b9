#include "core/content/bitmap/palette.h"

#include <gmock/gmock.h>

#include <set>

namespace ems::raster {
namespace {

TEST(Palette, GreysRunFromBlackToWhite) {
    EXPECT_THAT(paletteByHue(Depth::Mono), testing::ElementsAre(1, 0));
    EXPECT_THAT(paletteByHue(Depth::Gray), testing::ElementsAre(0, 1, 2, 3));
    const std::vector<Pixel> colors = paletteByHue(Depth::Color);
    EXPECT_THAT(std::vector(colors.begin(), colors.begin() + kGraysInPalette),
                testing::ElementsAre(0b00'00'00, 0b01'01'01, 0b10'10'10, 0b11'11'11));
}

TEST(Palette, EachHueHasARowFromItsDarkestToItsPalest) {
    const std::vector<Pixel> colors = paletteByHue(Depth::Color);
    ASSERT_EQ(std::set(colors.begin(), colors.end()).size(), 64U);
    const std::array darkest{0b01'00'00, 0b01'01'00, 0b00'01'00, 0b00'01'01, 0b00'00'01, 0b01'00'01};
    for (std::size_t row = 0; row < darkest.size(); ++row) {
        const auto hue = std::span(colors).subspan(kGraysInPalette + row * kColorsPerHue, kColorsPerHue);
        EXPECT_EQ(hue.front(), darkest[row]);
        EXPECT_THAT(hue, testing::Contains(3 * darkest[row]));
        EXPECT_EQ(hue[5], darkest[row] + 0b10'10'10);
    }
    // The oranges, at 20, 30, 30 and 40 degrees.
    EXPECT_THAT(std::vector(colors.begin() + 10, colors.begin() + 14),
                testing::ElementsAre(0b11'01'00, 0b10'01'00, 0b11'10'01, 0b11'10'00));
}

}  // namespace
}  // namespace ems::raster
