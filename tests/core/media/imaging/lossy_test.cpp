#include "core/media/imaging/adjust.h"
#include "core/media/imaging/lossy/encoder.h"
#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/lzss.h"
#include "tests/core/media/imaging/samples.h"

namespace ems::imaging::samples {
namespace {

int compressedOctetsOf(const std::vector<Bitmap>& frames) {
    const Bytes data = extendedDataOf(Animation{frames}).octets;
    return static_cast<int>(compressLzss(ByteSpan(data).subspan(4)).size());
}

TEST(LossyEncoder, TheCompressorFindsWhatItPlanned) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        const QSize size(static_cast<int>(1 + random() % 50), static_cast<int>(1 + random() % 30));
        const std::vector<QImage> frames(1 + random() % 3, photo(size, static_cast<int>(seed)));
        const lossy::Encoder encoder(frames, std::array{Depth::Mono, Depth::Gray, Depth::Color}[seed % 3],
                                     seed % 2);
        const auto loss = static_cast<int>(1 + random() % kMaxLoss);
        const std::vector<Bitmap> result = encoder.framesAt(loss);
        ASSERT_EQ(result.size(), frames.size());
        // The last octets of a frame may be padded.
        EXPECT_LE(compressedOctetsOf(result), encoder.octetsAt(loss) + 4 * std::ssize(frames)) << seed;
    }
}

TEST(LossyEncoder, AFrameCopiesFromTheOneBefore) {
    const std::vector<QImage> frames(6, photo({40, 40}));
    const int one = lossy::Encoder(std::span(frames).first(1), Depth::Gray, 1).octetsAt(250);
    EXPECT_LT(lossy::Encoder(frames, Depth::Gray, 1).octetsAt(250), 3 * one);
}

TEST(LossyEncoder, MixesAGreyFromGreysAlone) {
    std::vector<QImage> frames{QImage(42, 40, QImage::Format_RGB32)};
    frames[0].fill(qRgb(205, 205, 205));
    const Bitmap bitmap = lossy::Encoder(frames, Depth::Color, 1).framesAt(150).at(0);
    const auto white = std::ranges::count(bitmap.pixels(), 0x3F);
    EXPECT_EQ(white + std::ranges::count(bitmap.pixels(), 0x2A), 42 * 40);
    EXPECT_NEAR(170 + 85.0 * static_cast<double>(white) / (42 * 40), 205, 5);
}

TEST(Adjusting, ContrastAndSharpeningFollowTheirFormulas) {
    QImage image(3, 1, QImage::Format_RGB32);
    image.fill(qRgb(100, 100, 100));
    image.setPixel(1, 0, qRgb(140, 140, 140));
    sharpen(image, 50);
    EXPECT_EQ(std::pair(qRed(image.pixel(0, 0)), qRed(image.pixel(1, 0))), std::pair(90, 160));
    adjustContrast(image, 100);
    EXPECT_EQ(std::pair(qRed(image.pixel(0, 0)), qRed(image.pixel(1, 0))), std::pair(15, 225));
}

TEST(Adjusting, APhotoOfLowContrastIsNoFlatArtwork) {
    QImage image =
        photo({200, 200}).convertToFormat(QImage::Format_Grayscale8).convertToFormat(QImage::Format_RGB32);
    adjustContrast(image, -100);
    adjustContrast(image, -60);
    EXPECT_TRUE(flatColorsIn(image, image.rect()).empty());
    image.fill(qRgb(112, 112, 112));
    image.setPixel(9, 9, qRgb(0, 0, 0));
    EXPECT_EQ(flatColorsIn(image, image.rect()).size(), 1U);
}

TEST(Adjusting, NoDitherStrengthIsNoDithering) {
    const SourceImage source = sourceFrom(photo({40, 30}));
    for (const Dither dither : {Dither::Ordered, Dither::Diffusion})
        EXPECT_EQ(converted(source, {.dither = dither, .ditherStrength = 0}),
                  converted(source, {.dither = Dither::None}));
}

}  // namespace
}  // namespace ems::imaging::samples
