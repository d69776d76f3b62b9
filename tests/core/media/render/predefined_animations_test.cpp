#include "core/media/render/predefined_animations.h"
#include "core/sms/tpdu/predefined.h"
#include "tests/core/media/render/pixels.h"

#include <gtest/gtest.h>

#include <future>

namespace ems::test {
namespace {

constexpr int kInlineSide = 24;

class EachAnimation : public testing::TestWithParam<int> {};

TEST_P(EachAnimation, HasFourWholeFramesOnATransparentBackground) {
    for (int frame = 0; frame < kPredefinedAnimationFrames; ++frame) {
        const QImage image = predefinedAnimationFrame(GetParam(), frame, 192);
        ASSERT_EQ(image.size(), QSize(192, 192));
        EXPECT_GT(countPaintedPixels(image), 192 * 192 / 2) << "frame " << frame;
        EXPECT_FALSE(touchesEdge(image)) << "frame " << frame;
    }
}

TEST_P(EachAnimation, MovesVisiblyFromEachFrameToTheNext) {
    for (int frame = 0; frame < kPredefinedAnimationFrames; ++frame) {
        EXPECT_GE(countDifferentPixels(predefinedAnimationFrame(GetParam(), frame, kInlineSide),
                                       predefinedAnimationFrame(GetParam(), frame + 1, kInlineSide)),
                  15)
            << "frame " << frame;
    }
}

TEST_P(EachAnimation, IsUnlikeTheOthersAndTheUnknownTileWhenStill) {
    for (int other = GetParam() + 1; other <= kPredefinedAnimations; ++other) {
        EXPECT_GE(countDifferentPixels(predefinedAnimationFrame(GetParam(), 0, kInlineSide),
                                       predefinedAnimationFrame(other, 0, kInlineSide)),
                  30)
            << "animation " << other;
    }
}

INSTANTIATE_TEST_SUITE_P(Predefined, EachAnimation, testing::Range(0, kPredefinedAnimations));

TEST(PredefinedAnimations, ReservedNumbersShareOneStillTile) {
    const QImage tile = predefinedAnimationFrame(15, 0, kInlineSide);
    EXPECT_GT(countPaintedPixels(tile), kInlineSide * kInlineSide / 2);
    EXPECT_EQ(predefinedAnimationFrame(255, 2, kInlineSide), tile);
    EXPECT_EQ(predefinedAnimationFrame(-1, 1, kInlineSide), tile);
}

TEST(PredefinedAnimations, FramesWrapRound) {
    EXPECT_EQ(predefinedAnimationFrame(5, 6, kInlineSide), predefinedAnimationFrame(5, 2, kInlineSide));
    EXPECT_EQ(predefinedAnimationFrame(5, -1, kInlineSide), predefinedAnimationFrame(5, 3, kInlineSide));
}

TEST(PredefinedAnimations, NoRoomGivesNoImage) {
    EXPECT_TRUE(predefinedAnimationFrame(1, 0, 0).isNull());
    EXPECT_TRUE(predefinedAnimationFrame(1, 0, -8).isNull());
}

TEST(PredefinedAnimations, CacheKeepsRecentFramesOnly) {
    const QImage first = predefinedAnimationFrame(1, 0, kInlineSide);
    EXPECT_EQ(predefinedAnimationFrame(1, 0, kInlineSide).cacheKey(), first.cacheKey());
    for (int number = 0; number < kPredefinedAnimations; ++number)
        predefinedAnimationFrame(number, 0, 512);
    EXPECT_NE(predefinedAnimationFrame(1, 0, kInlineSide).cacheKey(), first.cacheKey());
}

TEST(PredefinedAnimations, ThreadsDrawTheSameFrames) {
    const auto drawAll = [] {
        QList<QImage> frames;
        for (int number = 0; number < kPredefinedAnimations; ++number)
            frames.append(predefinedAnimationFrame(number, number, 37));
        return frames;
    };
    std::array<std::future<QList<QImage>>, 4> results;
    for (auto& result : results)
        result = std::async(std::launch::async, drawAll);
    const QList<QImage> expected = drawAll();
    for (auto& result : results)
        EXPECT_TRUE(result.get() == expected);
}

}  // namespace
}  // namespace ems::test
