#include "core/content/bitmap/packing.h"
#include "tests/support/files.h"

namespace ems {
namespace {

using test::hex;

TEST(PixelPacking, RowsRunOnWithoutFillBits) {
    const Bitmap bitmap = unpackPixels(hex("AA 80"), 3, 3, Depth::Mono);
    EXPECT_EQ(rowText(bitmap, 0), "#.#");
    EXPECT_EQ(rowText(bitmap, 1), ".#.");
    EXPECT_EQ(rowText(bitmap, 2), "#.#");
    EXPECT_EQ(packPixels(bitmap), hex("AA 80"));
}

TEST(PixelPacking, ColourIsRedGreenBlueFromTheHighBit) {
    Bitmap bitmap(2, 1, Depth::Color);
    bitmap.set(0, 0, 0b11'00'01);
    bitmap.set(1, 0, 0b10'01'00);
    EXPECT_EQ(packPixels(bitmap), hex("C6 40"));
    EXPECT_EQ(rowText(bitmap, 0), "301 210");
    EXPECT_EQ(rgbOf(bitmap.at(0, 0), Depth::Color), 0xFF0055U);
}

TEST(PixelPacking, MissingPixelsAreWhite) {
    EXPECT_EQ(rowText(unpackPixels(hex("1A"), 6, 1, Depth::Gray), 0), "012233");
}

}  // namespace
}  // namespace ems
