#include "core/media/imaging/export.h"
#include "core/media/imaging/gif_writer.h"
#include "core/platform/files/files.h"
#include "tests/core/media/imaging/samples.h"
#include "tests/support/files.h"

#include <QBuffer>
#include <QImageReader>

namespace ems::imaging::samples {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Bytes exported(const Media& media, const QString& suffix) {
    Problems notes;
    Bytes bytes = exportPicture(media, suffix, notes).value();
    EXPECT_THAT(idsOf(notes), testing::IsEmpty());
    return bytes;
}

/// Qt's GIF reader shares no code with giflib.
std::vector<GifFrame> framesByQt(const Bytes& gif, int expectedLoopCount) {
    QByteArray contents = toByteArray(gif);
    QBuffer buffer(&contents);
    QImageReader reader(&buffer, "gif");
    std::vector<GifFrame> frames;
    for (QImage image; reader.read(&image);)
        frames.push_back({image.convertToFormat(QImage::Format_RGB32), reader.nextImageDelay()});
    EXPECT_EQ(reader.loopCount(), expectedLoopCount);
    return frames;
}

TEST(Export, WritesOneBitFormatsAsDefined) {
    const Picture picture{unpackPixels(test::hex("80 60 00"), 9, 2, Depth::Mono)};  // #........ and ##.......
    EXPECT_EQ(exported(picture, "WBMP"), test::hex("00 00 09 02 7F 80 3F 80"));
    const std::string xbm(asText(exported(picture, "xbm")));
    EXPECT_THAT(xbm, HasSubstr("#define picture_width 9\n#define picture_height 2\n"));
    EXPECT_THAT(xbm, HasSubstr("0x01,0x00,0x03,0x00"));
}

TEST(Export, PadsTheRowsOfABmpWithZeros) {
    const Picture blank{Bitmap(9, 200, Depth::Mono)};
    for (int round = 0; round < 20; ++round) {
        // Leaves used memory of the image's size behind.
        QImage(32, 200, QImage::Format_Mono).fill(1);
        const Bytes bmp = exported(blank, "bmp");
        ASSERT_THAT(toBytes(ByteSpan(bmp).last(4UZ * 200)), testing::Each(0));
    }
}

TEST(Export, ComesBackAsItWent) {
    std::mt19937 random(4);
    for (const QString& suffix : QStringList{"png", "gif", "bmp", "wbmp", "xbm"})
        for (const Depth depth : {Depth::Mono, Depth::Gray, Depth::Color})
            for (const int width : {13, 255}) {
                if (depth != Depth::Mono && (suffix == "wbmp" || suffix == "xbm"))
                    continue;
                const Media media = Picture{noise(width, 7, depth, random)};
                EXPECT_EQ(converted(readSource(toByteArray(exported(media, suffix)), {}).value()), media)
                    << suffix.toStdString();
            }
}

TEST(Export, WritesAnAnimatedGifWithItsTiming) {
    std::mt19937 random(5);
    std::vector frames(4, noise(21, 9, Depth::Color, random));
    frames[2].paste(noise(5, 3, Depth::Color, random), 7, 4);
    for (const int repeat : {0, 1, 2, 15}) {
        const Media media = Animation{frames, 1200, repeat};
        const Bytes gif = exported(media, "gif");
        const auto read = framesByQt(gif, repeat - 1);
        ASSERT_EQ(read.size(), frames.size());
        for (std::size_t index = 0; index < read.size(); ++index) {
            EXPECT_EQ(read[index].image, toImage(frames[index]));
            EXPECT_EQ(read[index].delayMs, 1200);
        }
        EXPECT_EQ(converted(readSource(toByteArray(gif), {}).value()), media);
    }
}

TEST(Export, WarnsOfWhatIsLost) {
    std::mt19937 random(6);
    Problems notes;
    const Animation animation{std::vector(2, noise(8, 8, Depth::Color, random)), 100, 0};
    ASSERT_TRUE(exportPicture(animation, "wbmp", notes));
    EXPECT_THAT(idsOf(notes), ElementsAre("frames-lost", "colours-lost"));
    EXPECT_EQ(errorIdOf(exportPicture(animation, "xyz", notes)), "cannot-write");
    EXPECT_EQ(errorIdOf(exportPicture(Melody{}, "png", notes)), "not-a-picture");
}

TEST(WriteGif, IsExactUpTo256Colours) {
    const QImage image = photo({16, 16});
    EXPECT_EQ(framesByQt(writeGif({{{image, 0}}}, 1).value(), 0).at(0).image, image);
}

TEST(WriteGif, KeepsEmsColoursAmongMany) {
    QImage image = photo({100, 100});
    for (int pixel = 0; pixel < 64; ++pixel)
        image.setPixel(pixel, 0, 0xFF000000 | rgbOf(octet(pixel), Depth::Color));
    const QImage read = framesByQt(writeGif({{{image, 0}}}, 1).value(), 0).at(0).image;
    EXPECT_EQ(read.copy(0, 0, 64, 1), image.copy(0, 0, 64, 1));
    int error = 0;
    for (int y = 0; y < 100; ++y)
        for (int x = 0; x < 100; ++x)
            error += std::abs(qGreen(read.pixel(x, y)) - qGreen(image.pixel(x, y)));
    // The picture fills the colour cube, where an even 6×6×6 palette is off by 13 on average.
    EXPECT_LT(error / (100 * 100), 11);
}

TEST(WriteGif, RefusesWhatGifCannotHold) {
    EXPECT_EQ(errorIdOf(writeGif({}, 0)), "gif-frames");
    EXPECT_EQ(errorIdOf(writeGif({{{photo({2, 2}), 0}, {photo({2, 3}), 0}}}, 0)), "gif-frames");
    EXPECT_EQ(errorIdOf(writeGif({{{photo({2, 2}), -1}}}, 0)), "gif-timing");
}

}  // namespace
}  // namespace ems::imaging::samples
