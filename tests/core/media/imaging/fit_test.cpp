#include "core/media/imaging/fit.h"
#include "tests/core/media/imaging/samples.h"

namespace ems::imaging::samples {
namespace {

std::optional<int> uncompressedSegments(const Media& media) {
    const auto frames = framesOf(media);
    const std::size_t octets =
        frames.size() * packedSize(frames[0].width(), frames[0].height(), frames[0].depth());
    return static_cast<int>((octets + 9 + 130) / 131);
}

std::optional<int> basicSegments(const Media& media) {
    const auto frames = framesOf(media);
    const int side = frames[0].width();
    const bool basicAnimation = frames.size() == 4 && frames[0].height() == side && (side == 8 || side == 16);
    if (frames[0].depth() != Depth::Mono || (frames.size() > 1 && !basicAnimation))
        return std::nullopt;
    return basicAnimation ? 1 : uncompressedSegments(media);
}

SourceImage movingPhoto(int frames) {
    SourceImage source;
    for (int phase = 0; phase < frames; ++phase)
        source.frames.push_back({photo({60, 40}, phase / 8), 100, {}});
    return source;
}

TEST(Fit, UsesTheBudgetWithFewCounts) {
    const SourceImage source = sourceFrom(photo({400, 300}));
    for (const int budget : {1, 3, 10, 60}) {
        int calls = 0;
        const auto counter = [&](const Media& media) {
            ++calls;
            return uncompressedSegments(media);
        };
        const ImageSettings settings = fitToSegments(source, {}, budget, counter).value();
        const int cost = *uncompressedSegments(converted(source, settings));
        EXPECT_LE(cost, budget);
        EXPECT_GE(cost, budget * 0.85);
        EXPECT_NEAR(*settings.height, *settings.width * 0.75, 1);
        EXPECT_LE(calls, 30);
    }
}

TEST(Fit, KeepsColourWhereThereIsRoom) {
    EXPECT_EQ(fitToSegments(sourceFrom(photo({400, 300})), {}, 30, uncompressedSegments)->depth,
              Depth::Color);
}

TEST(Fit, LeavesAloneWhatFits) {
    std::mt19937 random(2);
    const Media media = Picture{noise(33, 21, Depth::Gray, random)};
    const SourceImage source = sourceFrom(media);
    EXPECT_EQ(converted(source, fitToSegments(source, {.width = 11}, 9, uncompressedSegments).value()),
              media);
}

TEST(Fit, KeepsCropThresholdAndProportions) {
    const ImageSettings start{.crop = QRect(10, 10, 200, 100), .width = 20, .height = 20, .threshold = 90};
    const ImageSettings settings =
        fitToSegments(sourceFrom(photo({400, 300})), start, 4, uncompressedSegments).value();
    EXPECT_EQ(settings.crop, start.crop);
    EXPECT_EQ(settings.threshold, 90);
    EXPECT_EQ(settings.width, settings.height);
}

TEST(Fit, DropsFramesOnlyWhenTheirNumberIsOpen) {
    const SourceImage source = movingPhoto(32);
    EXPECT_LT(fitToSegments(source, {}, 3, uncompressedSegments).value().frames.value_or(32), 32);
    EXPECT_EQ(fitToSegments(source, {.frames = 32}, 3, uncompressedSegments).value().frames, 32);
}

TEST(Fit, FindsWhatBasicEmsCarries) {
    const ImageSettings still = fitToSegments(sourceFrom(photo({400, 300})), {}, 3, basicSegments).value();
    EXPECT_EQ(still.depth, Depth::Mono);
    EXPECT_GE(still.width, 60);

    const ImageSettings moving = fitToSegments(movingPhoto(12), {}, 3, basicSegments).value();
    EXPECT_EQ(std::tuple(moving.width, moving.height, moving.frames), std::tuple(16, 16, 4));
}

TEST(Fit, SaysWhenNothingFits) {
    const auto never = [](const Media&) { return std::optional<int>(); };
    EXPECT_EQ(errorIdOf(fitToSegments(movingPhoto(5), {}, 3, never)), "does-not-fit");
    EXPECT_EQ(errorIdOf(fitToSegments(movingPhoto(5), {}, 0, uncompressedSegments)), "does-not-fit");
}

}  // namespace
}  // namespace ems::imaging::samples
