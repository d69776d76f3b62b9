#include "core/content/bitmap/font.h"
#include "core/content/bitmap/font_glyphs.h"
#include "core/content/bitmap/packing.h"

#include <gmock/gmock.h>

#include <set>

namespace ems::raster {
namespace {

constexpr std::array kAllFonts{PixelFont::Regular, PixelFont::Bold, PixelFont::Small};

std::vector<std::string> typesetRows(std::u32string_view characters, PixelFont font, int scale = 1) {
    const PixelText text = typeset(characters, font, scale);
    Bitmap bitmap(text.width, text.height, Depth::Mono);
    paint(bitmap, text.shape, 1);
    std::vector<std::string> rows;
    rows.reserve(text.height);
    for (int y = 0; y < text.height; ++y)
        rows.push_back(rowText(bitmap, y));
    return rows;
}

TEST(PixelFont, LettersShareABaselineAndAccentsStandClear) {
    EXPECT_THAT(typesetRows(U"Lïç", PixelFont::Regular),
                testing::ElementsAre("#....#.#.....", "#............", "#.....#...###", "#.....#..#...",
                                     "#.....#..#...", "#.....#..#...", "####..#...###", "...........#.",
                                     "..........##."));
}

TEST(PixelFont, BoldKeepsItsGapsAndScalingMakesSquares) {
    EXPECT_THAT(typesetRows(U"\"", PixelFont::Bold), testing::ElementsAre("#.##", "#.##"));
    EXPECT_THAT(typesetRows(U" , ", PixelFont::Small, 2),
                testing::ElementsAre("..##", "..##", "##..", "##.."));
}

TEST(PixelFont, TheSmallFontHasOnlyCapitals) {
    EXPECT_EQ(typesetRows(U"aéíøďz", PixelFont::Small), typesetRows(U"AÉÍØĎZ", PixelFont::Small));
}

TEST(PixelFont, EachFontHasAsciiAndTheLettersOfLatin1) {
    std::u32string all = U"ŒœŠšŽžŸŁłŐőĞğŞşİıȘșĄą€“”’";
    for (char32_t character = U' '; character <= U'ÿ'; ++character)
        if (character <= U'~' || (character >= U'À' && character != U'÷'))
            all += character;
    for (const AccentRows& accent : accentGlyphs()) {
        EXPECT_EQ(accent.letters.size(), accent.bases.size());
        all += accent.letters;
    }
    for (const GlyphRows& glyph : regularGlyphs())
        all += glyph.character;
    for (const PixelFont font : kAllFonts)
        EXPECT_EQ(typeset(all, font).missing, U"");
}

TEST(PixelFont, NoTwoLettersOrDigitsLookAlike) {
    for (const PixelFont font : kAllFonts) {
        std::set<std::vector<std::string>> seen;
        for (const char32_t character :
             std::u32string_view(U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÅÆÇÈÉÊËÑÖŐØ"))
            EXPECT_TRUE(seen.insert(typesetRows({&character, 1}, font)).second)
                << static_cast<int>(character);
    }
}

TEST(PixelFont, WhatIsMissingIsNamedOnceAndTakesNoRoom) {
    EXPECT_EQ(typeset(U"aж😀жb", PixelFont::Regular).missing, U"ж😀");
    EXPECT_EQ(typesetRows(U"aж😀жb", PixelFont::Regular), typesetRows(U"ab", PixelFont::Regular));
    EXPECT_EQ(typeset(U" ж", PixelFont::Bold).width, 0);
}

}  // namespace
}  // namespace ems::raster
