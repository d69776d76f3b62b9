#include "core/media/imaging/error_metric.h"
#include "core/media/imaging/fit.h"
#include "core/sms/planner/cost.h"
#include "tests/core/media/imaging/samples.h"

#include <QPainter>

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
        const ImageSettings settings = fitToSegments(source, {}, {budget, counter}).value();
        const int cost = *uncompressedSegments(converted(source, settings));
        EXPECT_LE(cost, budget);
        EXPECT_GE(cost, budget * 0.85);
        EXPECT_NEAR(*settings.height, *settings.width * 0.75, 1);
        EXPECT_LE(calls, 50);
    }
}

TEST(Fit, KeepsColourWhereThereIsRoom) {
    EXPECT_EQ(fitToSegments(sourceFrom(photo({400, 300})), {}, {30, uncompressedSegments})->depth,
              Depth::Color);
}

TEST(Fit, LeavesAloneWhatFits) {
    std::mt19937 random(2);
    const Media media = Picture{noise(33, 21, Depth::Gray, random)};
    const SourceImage source = sourceFrom(media);
    EXPECT_EQ(converted(source, fitToSegments(source, {}, {9, uncompressedSegments}).value()), media);
}

TEST(Fit, KeepsCropThresholdAndSize) {
    const ImageSettings start{.crop = QRect(10, 10, 200, 100), .width = 20, .height = 20, .threshold = 90};
    const ImageSettings settings =
        fitToSegments(sourceFrom(photo({400, 300})), start, {4, uncompressedSegments}).value();
    EXPECT_EQ(settings.crop, start.crop);
    EXPECT_EQ(settings.threshold, 90);
    EXPECT_EQ(targetSizeOf(settings), QSize(20, 20));
}

TEST(Fit, DropsFramesOnlyWhenTheirNumberIsOpen) {
    const SourceImage source = movingPhoto(32);
    EXPECT_LT(fitToSegments(source, {}, {3, uncompressedSegments}).value().frames.value_or(32), 32);
    EXPECT_EQ(fitToSegments(source, {.frames = 32}, {3, uncompressedSegments}).value().frames, 32);
}

TEST(Fit, FindsWhatBasicEmsCarries) {
    const ImageSettings still = fitToSegments(sourceFrom(photo({400, 300})), {}, {3, basicSegments}).value();
    EXPECT_EQ(still.depth, Depth::Mono);
    EXPECT_GE(still.width, 60);

    const ImageSettings moving = fitToSegments(movingPhoto(12), {}, {3, basicSegments}).value();
    EXPECT_EQ(std::tuple(moving.width, moving.height, moving.frames), std::tuple(16, 16, 4));
}

FitBudget plannedBudget(int segments, std::string_view profile = "extended") {
    return {segments, [profile](const Media& media) {
                const auto cost = costOf({media}, {.profile = findProfile(profile)});
                return cost ? std::optional(cost->segments) : std::nullopt;
            }};
}

Media fitted(const SourceImage& source, const FitBudget& budget, const ImageSettings& given = {}) {
    const Media media = converted(source, fitToSegments(source, given, budget).value());
    EXPECT_TRUE(budget.holds(media));
    return media;
}

TEST(Fit, ChoosesPixelsThatCompressAndLookBetterAndTheSameEachTime) {
    const SourceImage source = sourceFrom(photo({300, 200}));
    FitBudget budget = plannedBudget(3);
    const Media lossy = fitted(source, budget);
    EXPECT_EQ(fitted(source, budget), lossy);
    budget.quick = true;
    const Media plain = fitted(source, budget);
    ImageErrorMetric metric(source, resolveSettings(source, {}).value(), false);
    EXPECT_LT(metric.errorOf(lossy, {{0}}), 0.7 * metric.errorOf(plain, {{0}}));
}

TEST(Fit, KeepsTheDepthAndTheDitheringThatAreGiven) {
    const SourceImage source = sourceFrom(photo({300, 200}));
    for (const Dither dither : {Dither::None, Dither::Ordered, Dither::Diffusion}) {
        const ImageSettings settings =
            fitToSegments(source, {.depth = Depth::Mono, .dither = dither}, plannedBudget(1)).value();
        EXPECT_EQ(std::pair(settings.depth, settings.dither),
                  std::pair(std::optional(Depth::Mono), std::optional(dither)));
    }
    EXPECT_EQ(framesOf(fitted(source, plannedBudget(3), {.width = 61}))[0].width(), 61);
    EXPECT_EQ(errorIdOf(fitToSegments(source, {.depth = Depth::Color}, plannedBudget(3, "basic"))),
              "does-not-fit");
}

TEST(Fit, KeepsWithinTheScreenAndWithinEightPlainSegmentsOnRequest) {
    const SourceImage source = sourceFrom(photo({300, 200}));
    FitBudget budget = plannedBudget(200);
    budget.screenWidth = 101;
    EXPECT_EQ(framesOf(fitted(source, budget))[0].width(), 101);
    budget.forEveryReceiver = true;
    EXPECT_LE(uncompressedSegments(fitted(source, budget)), 8);
}

TEST(Fit, EndsWhenItIsCancelled) {
    FitBudget budget = plannedBudget(10);
    budget.isCancelled = [] { return true; };
    EXPECT_FALSE(fitToSegments(sourceFrom(photo({300, 200})), {}, budget));
}

TEST(Fit, KeepsAThinLineWholeAndAPaleShapeVisible) {
    for (const auto& [color, width] : {std::pair(QColor(Qt::black), 1), {QColor(255, 230, 60), 60}}) {
        QImage image(900, 300, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setPen(QPen(color, width));
        painter.drawLine(0, 40, 899, 260);
        painter.end();
        const Bitmap bitmap = framesOf(fitted(sourceFrom(image), plannedBudget(1, "basic")))[0];
        for (int x = 0; x < bitmap.width(); ++x) {
            const Bitmap column = bitmap.cropped(x, 0, 1, bitmap.height());
            EXPECT_NEAR(static_cast<double>(std::ranges::count(column.pixels(), 1)), 3, 2)
                << width << " at " << x;
        }
    }
}

TEST(Fit, SaysWhenNothingFits) {
    const auto never = [](const Media&) { return std::optional<int>(); };
    EXPECT_EQ(errorIdOf(fitToSegments(movingPhoto(5), {}, {3, never})), "does-not-fit");
    EXPECT_EQ(errorIdOf(fitToSegments(movingPhoto(5), {}, {0, uncompressedSegments})), "does-not-fit");
}

}  // namespace
}  // namespace ems::imaging::samples
