#include "tests/core/media/imaging/samples.h"

namespace ems::imaging::samples {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// Frame n is a row of 16 pixels that spells n in binary.
SourceImage timed(const std::vector<int>& delays, int repeat = 0) {
    SourceImage source{.repeat = repeat};
    for (const int delay : delays) {
        Bitmap bitmap(16, 1, Depth::Mono);
        for (int bit = 0; bit < 16; ++bit)
            bitmap.set(15 - bit, 0, source.frames.size() >> bit & 1);
        source.frames.push_back({toImage(bitmap), delay, {}});
    }
    return source;
}

struct Timed {
    std::vector<int> frames;
    int delayMs = 0;
    Texts notes;
    bool operator==(const Timed&) const = default;
};

Timed timingFor(const std::vector<int>& delays, std::optional<int> frames = {}) {
    Problems notes;
    const auto animation = std::get<Animation>(convert(timed(delays), {.frames = frames}, notes).value());
    Timed result{{}, *animation.delayMs, idsOf(notes)};
    for (const Bitmap& frame : animation.frames)
        result.frames.push_back(packPixels(frame)[0] << 8 | packPixels(frame)[1]);
    return result;
}

TEST(Convert, PassesWhatFitsPixelForPixel) {
    std::mt19937 random(1);
    for (const Depth depth : {Depth::Mono, Depth::Gray, Depth::Color})
        for (const Dither dither : {Dither::None, Dither::Ordered, Dither::Diffusion}) {
            const int width = 20 + static_cast<int>(random() % 236);
            const Bitmap bitmap = noise(width, 9, depth, random);
            const std::vector frames{bitmap, noise(width, 9, depth, random)};
            for (const Media& media : {Media(Picture{bitmap}), Media(Animation{frames, 700, 3}),
                                       Media(Animation{frames, std::nullopt, 0})}) {
                Problems notes;
                EXPECT_EQ(convert(sourceFrom(media), {.dither = dither}, notes).value(), media);
                EXPECT_THAT(notes, IsEmpty());
            }
        }
}

TEST(Convert, ChoosesTheDepth) {
    const auto textFor = [](QRgb color) { return textOf(converted(sourceFrom(filled({1, 1}, color))))[0]; };
    EXPECT_EQ(textFor(0xFF000000), "#");
    EXPECT_EQ(textFor(0xFFAAAAAA), "2");
    EXPECT_EQ(textFor(0xFF505152), "1");
    EXPECT_EQ(textFor(0xFFFF5500), "310");
    EXPECT_EQ(textFor(0xFF1060C0), "012");
}

TEST(Convert, KeepsTheAspect) {
    const SourceImage source = sourceFrom(photo({600, 400}));
    const auto sizeWith = [&](const ImageSettings& settings) {
        return toImage(framesOf(converted(source, settings))[0]).size();
    };
    EXPECT_EQ(sizeWith({}), QSize(255, 170));
    EXPECT_EQ(sizeWith({.width = 30}), QSize(30, 20));
    EXPECT_EQ(sizeWith({.height = 30}), QSize(45, 30));
    EXPECT_EQ(sizeWith({.width = 7, .height = 9}), QSize(7, 9));
    EXPECT_EQ(sizeWith({.crop = QRect(0, 0, 600, 1)}), QSize(255, 1));
    Problems notes;
    ASSERT_TRUE(convert(source, {}, notes));
    EXPECT_THAT(idsOf(notes), ElementsAre("picture-scaled", "colours-reduced"));
}

TEST(Convert, CropsAndEnlargesWithHardEdges) {
    QImage image = filled({2000, 40}, 0xFFFFFFFF);
    image.setPixel(1501, 30, 0xFF000000);
    const SourceImage source = sourceFrom(image);
    EXPECT_THAT(textOf(converted(source, {.crop = QRect(1500, 30, 2, 1), .width = 4})),
                ElementsAre("..##/..##"));
}

TEST(Convert, TakesTheSameAreaFromTheReducedCopy) {
    QImage image = filled({2000, 100}, 0xFFFFFFFF);
    for (int y = 0; y < 100; ++y)
        std::ranges::fill(writableRowOf(image, y).subspan(1500, 100), 0xFF000000);
    EXPECT_THAT(textOf(converted(sourceFrom(image), {.crop = QRect(1400, 0, 400, 100), .width = 4})),
                ElementsAre(".#.."));
}

TEST(Convert, DitheringKeepsTheTone) {
    for (const Dither dither : {Dither::Ordered, Dither::Diffusion})
        for (const int tone : {32, 64, 128, 200}) {
            const Media media = converted(sourceFrom(filled({64, 64}, qRgb(tone, tone, tone))),
                                          {.depth = Depth::Mono, .dither = dither});
            const auto white = static_cast<double>(std::ranges::count(framesOf(media)[0].pixels(), 0));
            EXPECT_NEAR(white * 255 / (64 * 64), tone, 9);
        }
}

TEST(Convert, TonesBelowTheThresholdAreBlack) {
    QImage ramp(256, 1, QImage::Format_RGB32);
    for (int tone = 0; tone < 256; ++tone)
        ramp.setPixel(tone, 0, qRgb(tone, tone, tone));
    for (int threshold = 1; threshold < 256; ++threshold)
        EXPECT_EQ(rowText(quantize(ramp, Depth::Mono, Dither::None, threshold), 0),
                  std::string(threshold, '#') + std::string(256 - threshold, '.'));
}

TEST(Convert, PutsDelaysOnOneBeat) {
    EXPECT_EQ(timingFor({500, 500}), (Timed{{0, 1}, 500, {}}));
    EXPECT_EQ(timingFor({200, 600}), (Timed{{0, 1, 1, 1}, 200, {"frames-repeated"}}));
    EXPECT_EQ(timingFor({2000, 2000}), (Timed{{0, 0, 1, 1}, 1000, {"frames-repeated"}}));
    EXPECT_EQ(timingFor({100, 2900}), (Timed{{0, 1}, 1500, {"delay-changed"}}));
    EXPECT_EQ(timingFor({250, 500, 1000, 2000}), (Timed{{0, 1, 2, 3}, 900, {"delay-changed"}}));
    EXPECT_EQ(timingFor({40, 40}), (Timed{{0, 1}, 100, {"delay-changed"}}));
    EXPECT_EQ(timingFor({60'000, 60'000}), (Timed{{0, 1}, 1600, {"delay-changed"}}));
}

TEST(Convert, TakesFramesEvenlyOverTime) {
    EXPECT_EQ(timingFor({100, 100, 100, 100, 400}, 4), (Timed{{0, 2, 4, 4}, 200, {"frames-taken"}}));
    EXPECT_EQ(timingFor({200, 200}, 4), (Timed{{0, 0, 1, 1}, 100, {"frames-taken"}}));
    EXPECT_TRUE(std::holds_alternative<Picture>(converted(timed({100, 100}), {.frames = 1})));

    const Timed halved = timingFor(std::vector(510, 100));
    EXPECT_EQ(halved.frames.size(), 255U);
    EXPECT_EQ(halved.frames.back(), 508);
    EXPECT_EQ(halved.delayMs, 200);
    EXPECT_THAT(halved.notes, ElementsAre("frames-dropped"));
}

TEST(Convert, LimitsTheRepeat) {
    Problems notes;
    EXPECT_EQ(std::get<Animation>(convert(timed({100, 100}, 16), {}, notes).value()).repeat, 15);
    EXPECT_THAT(idsOf(notes), ElementsAre("repeat-changed"));
}

TEST(Convert, RefusesSettingsOutOfRange) {
    const SourceImage source = sourceFrom(photo({10, 20}));
    EXPECT_EQ(errorIdOf(resolveSettings({}, {})), "image-empty");
    EXPECT_EQ(errorIdOf(resolveSettings(source, {.crop = QRect(5, 5, 6, 6)})), "crop-outside");
    EXPECT_EQ(errorIdOf(resolveSettings(source, {.width = 0})), "picture-size");
    EXPECT_EQ(errorIdOf(resolveSettings(source, {.width = 128})), "picture-size");
    EXPECT_EQ(errorIdOf(resolveSettings(source, {.threshold = 256})), "threshold-range");
    EXPECT_EQ(errorIdOf(resolveSettings(source, {.frames = 256})), "frame-count");
}

}  // namespace
}  // namespace ems::imaging::samples
