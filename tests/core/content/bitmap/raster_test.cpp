#include "core/content/bitmap/packing.h"
#include "core/content/bitmap/shapes.h"
#include "core/content/bitmap/transform.h"

#include <gmock/gmock.h>

#include <random>

namespace ems::raster {
namespace {

using Rows = std::vector<std::string>;
using testing::ElementsAre;

Bitmap fromRows(const Rows& rows) {
    Bitmap bitmap(static_cast<int>(rows.front().size()), static_cast<int>(rows.size()), Depth::Mono);
    for (int y = 0; y < bitmap.height(); ++y)
        for (int x = 0; x < bitmap.width(); ++x)
            bitmap.set(x, y, rows[y][x] == '#' ? 1 : 0);
    return bitmap;
}

Rows rowsOf(const Bitmap& bitmap) {
    Rows rows;
    for (int y = 0; y < bitmap.height(); ++y)
        rows.push_back(rowText(bitmap, y));
    return rows;
}

Bitmap painted(int width, int height, const PixelShape& shape) {
    Bitmap bitmap(width, height, Depth::Mono);
    paint(bitmap, shape, 1);
    return bitmap;
}

Rows drawn(int width, int height, const PixelShape& shape) {
    return rowsOf(painted(width, height, shape));
}

TEST(Shapes, LinesTakeTheNearestPixel) {
    EXPECT_THAT(drawn(6, 3, line({0, 0}, {5, 2})), ElementsAre("##....", "..##..", "....##"));
    EXPECT_THAT(drawn(2, 4, line({1, 0}, {0, 3})), ElementsAre(".#", ".#", "#.", "#."));
    EXPECT_THAT(drawn(3, 1, line({1, 0}, {1, 0})), ElementsAre(".#."));
}

TEST(Shapes, AnyLineIsTheSameBackwardsAndHasOnePixelAStep) {
    std::mt19937 random(7);
    const auto any = [&] { return static_cast<int>(random() % 20); };
    for (int round = 0; round < 300; ++round) {
        const PixelPoint a{any(), any()};
        const PixelPoint b{any(), any()};
        const Bitmap bitmap = painted(20, 20, line(a, b));
        ASSERT_EQ(bitmap, painted(20, 20, line(b, a)));
        ASSERT_EQ(bitmap.at(a.x, a.y) + bitmap.at(b.x, b.y), 2);
        ASSERT_EQ(std::ranges::count(bitmap.pixels(), 1),
                  std::max(std::abs(a.x - b.x), std::abs(a.y - b.y)) + 1);
    }
}

TEST(Shapes, RectanglesComeFromAnyTwoCornersAndAreClipped) {
    EXPECT_THAT(drawn(5, 3, rectangle({3, 0}, {0, 2}, FillMode::Outline)),
                ElementsAre("####.", "#..#.", "####."));
    EXPECT_THAT(drawn(3, 3, rectangle({-5, -5}, {1, 1}, FillMode::Outline)),
                ElementsAre(".#.", "##.", "..."));
    EXPECT_THAT(drawn(3, 3, rectangle({9, 9}, {1, 1}, FillMode::Filled)), ElementsAre("...", ".##", ".##"));
}

TEST(Shapes, EllipsesHoldThePixelsWhoseCentresAreInside) {
    EXPECT_THAT(drawn(7, 7, ellipse({0, 0}, {6, 6}, FillMode::Outline)),
                ElementsAre("..###..", ".#...#.", "#.....#", "#.....#", "#.....#", ".#...#.", "..###.."));
    EXPECT_THAT(drawn(8, 4, ellipse({7, 3}, {0, 0}, FillMode::Filled)),
                ElementsAre(".######.", "########", "########", ".######."));
    EXPECT_THAT(drawn(3, 3, ellipse({0, 0}, {2, 2}, FillMode::Outline)), ElementsAre(".#.", "#.#", ".#."));
    EXPECT_THAT(drawn(9, 2, ellipse({0, 0}, {8, 1}, FillMode::Outline)),
                ElementsAre("#########", "#########"));
}

TEST(Shapes, EveryEllipseIsSymmetricTouchesItsBoxAndHoldsAFill) {
    for (int width = 1; width <= 24; ++width)
        for (int height = 1; height <= 24; ++height) {
            SCOPED_TRACE(testing::Message() << width << 'x' << height);
            const PixelPoint corner{width - 1, height - 1};
            Bitmap outline = painted(width, height, ellipse({}, corner, FillMode::Outline));
            ASSERT_EQ(outline, flippedLeftRight(flippedTopBottom(outline)));
            ASSERT_EQ(outline.at(0, height / 2) + outline.at(width / 2, 0), 2);
            paint(outline, floodFillRegion(outline, {width / 2, height / 2}), 1);
            ASSERT_EQ(outline, painted(width, height, ellipse({}, corner, FillMode::Filled)));
        }
}

TEST(Shapes, ARegionTurnsCornersButDoesNotLeakDiagonally) {
    const Bitmap maze = fromRows({".#.#.", ".#.#.", "...#.", "###.."});
    EXPECT_THAT(drawn(5, 4, floodFillRegion(maze, {0, 0})), ElementsAre("#.#..", "#.#..", "###..", "....."));
    EXPECT_THAT(drawn(5, 4, floodFillRegion(maze, {3, 1})), ElementsAre("...#.", "...#.", "...#.", "....."));
    EXPECT_THAT(floodFillRegion(maze, {5, 0}), testing::IsEmpty());
}

TEST(Shapes, BrushesAndMirrors) {
    const PixelShape dot = line({1, 1}, {1, 1});
    EXPECT_THAT(drawn(4, 3, thickened(dot, 2)), ElementsAre("....", ".##.", ".##."));
    EXPECT_THAT(drawn(4, 3, thickened(dot, 3)), ElementsAre("###.", "###.", "###."));
    const Bitmap page(5, 3, Depth::Mono);
    const PixelShape dash = line({0, 0}, {1, 0});
    EXPECT_THAT(drawn(5, 3, mirrored(dash, page, {.leftRight = true})),
                ElementsAre("##.##", ".....", "....."));
    EXPECT_THAT(drawn(5, 3, mirrored(dash, page, {true, true})), ElementsAre("##.##", ".....", "##.##"));
}

TEST(Shapes, Constraints) {
    EXPECT_EQ(snappedToSquare({5, 5}, {2, 6}), (PixelPoint{2, 8}));
    EXPECT_EQ(snappedTo45Degrees({0, 0}, {7, 2}), (PixelPoint{7, 0}));
    EXPECT_EQ(snappedTo45Degrees({0, 0}, {1, -6}), (PixelPoint{0, -6}));
    EXPECT_EQ(snappedTo45Degrees({0, 0}, {-5, 4}), (PixelPoint{-5, 5}));
}

TEST(Transform, FlipsAndTurns) {
    const Bitmap hook = fromRows({"###", "#.."});
    EXPECT_THAT(rowsOf(flippedLeftRight(hook)), ElementsAre("###", "..#"));
    EXPECT_THAT(rowsOf(flippedTopBottom(hook)), ElementsAre("#..", "###"));
    EXPECT_THAT(rowsOf(rotatedClockwise(hook)), ElementsAre("##", ".#", ".#"));
    EXPECT_THAT(rowsOf(rotatedCounterclockwise(hook)), ElementsAre("#.", "#.", "##"));
}

TEST(Transform, InvertsAtEachDepth) {
    EXPECT_THAT(rowsOf(inverted(fromRows({"#.."}))), ElementsAre(".##"));
    EXPECT_THAT(rowsOf(inverted(unpackPixels(Bytes{0b00'01'10'11}, 4, 1, Depth::Gray))), ElementsAre("3210"));
    EXPECT_THAT(rowsOf(inverted(unpackPixels(Bytes{0b11'00'01'00}, 1, 1, Depth::Color))), ElementsAre("032"));
}

TEST(Transform, ScalingTakesThePixelUnderEachCentre) {
    EXPECT_THAT(rowsOf(scaled(fromRows({"#."}), 4, 2)), ElementsAre("##..", "##.."));
    EXPECT_THAT(rowsOf(scaled(fromRows({"#.#"}), 5, 1)), ElementsAre("##.##"));
    EXPECT_THAT(rowsOf(scaled(fromRows({".#.#.#"}), 2, 1)), ElementsAre("#."));
}

}  // namespace
}  // namespace ems::raster
