#include "core/media/imaging/source.h"
#include "core/platform/files/files.h"
#include "tests/core/media/imaging/samples.h"
#include "tests/support/files.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QImageWriter>
#include <QPainter>
#include <QtEndian>

namespace ems::imaging::samples {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

QByteArray corpusPicture(const char* name) {
    return QByteArray::fromStdString(test::contentsOf(test::sharedPath("corpus/files/pictures") / name));
}

QByteArray encoded(const QImage& image, const char* format) {
    QByteArray contents;
    QBuffer buffer(&contents);
    EXPECT_TRUE(QImageWriter(&buffer, format).write(image));
    return contents;
}

std::vector<int> delaysOf(const SourceImage& source) {
    std::vector<int> delays;
    delays.reserve(source.frames.size());
    for (const SourceFrame& frame : source.frames)
        delays.push_back(frame.delayMs.value_or(-1));
    return delays;
}

/// Compares with rows of whole octets.
void expectBits(const QImage& image, QSize size, ByteSpan bytes, bool lowBitFirst, bool oneIsBlack) {
    ASSERT_EQ(image.size(), size);
    const std::size_t stride = octetsFor(size.width());
    ASSERT_GE(bytes.size(), stride * size.height());
    for (int y = 0; y < size.height(); ++y)
        for (int x = 0; x < size.width(); ++x) {
            const bool set = (bytes[y * stride + x / 8] >> (lowBitFirst ? x % 8 : 7 - x % 8) & 1) != 0;
            ASSERT_EQ(image.pixel(x, y), set == oneIsBlack ? 0xFF000000 : 0xFFFFFFFF) << x << "," << y;
        }
}

// A 2×2 screen with black and white; a black image that fills it; a white pixel at the top right.
const QByteArray kGifHead = QByteArray::fromHex("474946383961 0200 0200 f00000 000000 ffffff");
const QByteArray kBlackImage = QByteArray::fromHex("2c 0000 0000 0200 0200 00 02 02 8451 00");
const QByteArray kWhiteDot = QByteArray::fromHex("2c 0100 0000 0100 0100 00 02 02 4c01 00");

QByteArray gifControl(const char* flagsDelayAndIndex) {
    return QByteArray::fromHex(QByteArray("21f904") + flagsDelayAndIndex + "00");
}

// The frames expected of the corpus GIFs are ImageMagick's (convert -coalesce).
TEST(GifSource, ReadsFramesDelaysAndDisposalOfTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    for (const char* name : {"animation.gif", "animation-speed.gif", "dispose-restore-previous.gif"}) {
        const SourceImage source = readSource(corpusPicture(name), "no-suffix").value();
        EXPECT_THAT(textOf(converted(source)), ElementsAre(".#/##", "#./##", "##/#.", "##/.#")) << name;
        EXPECT_EQ(source.repeat, 0);
    }
    EXPECT_THAT(delaysOf(*readSource(corpusPicture("animation-speed.gif"), {})),
                ElementsAre(250, 500, 1000, 2000));
    EXPECT_THAT(delaysOf(*readSource(corpusPicture("dispose-restore-previous.gif"), {})),
                ElementsAre(500, 500, 500, 500));
}

TEST(GifSource, CompositesPartialFrames) {
    SKIP_WITHOUT_CORPUS();
    const SourceImage source = readSource(corpusPicture("spinner.gif"), "spinner.gif").value();
    QByteArray rgb;
    for (const SourceFrame& frame : source.frames) {
        const QImage packed = frame.image.convertToFormat(QImage::Format_RGB888);
        rgb.append(QByteArrayView(packed.constBits(), packed.sizeInBytes()));
    }
    EXPECT_EQ(QCryptographicHash::hash(rgb, QCryptographicHash::Sha1).toHex().toStdString(),
              "ef8e308d622384c77f726d237f69780738bfd1d6");
    EXPECT_EQ(delaysOf(source), std::vector(12, 100));
}

TEST(GifSource, RestoresToWhiteAndKeepsWhatIsUnderTransparency) {
    const auto framesWith = [](const char* first, const char* second) {
        return textOf(converted(
            readSource(kGifHead + gifControl(first) + kBlackImage + gifControl(second) + kWhiteDot + ";", {})
                .value()));
    };
    EXPECT_THAT(framesWith("040a0000", "000a0000"), ElementsAre("##/##", "#./##"));
    EXPECT_THAT(framesWith("080a0000", "000a0000"), ElementsAre("##/##", "../.."));
    EXPECT_THAT(framesWith("040a0000", "010a0001"), ElementsAre("##/##", "##/##"));
    EXPECT_THAT(framesWith("050a0000", "000a0000"), ElementsAre("../..", "../.."));
}

TEST(GifSource, CountsPlaysAsViewersDo) {
    const QByteArray frames = kBlackImage + kWhiteDot + ";";
    EXPECT_EQ(readSource(kGifHead + frames, {})->repeat, 1);
    const QByteArray twiceMore = "\x21\xff\x0bNETSCAPE2.0" + QByteArray::fromHex("03 01 0200 00");
    EXPECT_EQ(readSource(kGifHead + twiceMore + frames, {})->repeat, 3);
}

TEST(GifSource, PutsInterlacedRowsInOrder) {
    // The 2×2 image ".#/##" read as one column of four: its second stored row is the third on screen.
    const auto gif = [](const char* flags) {
        return QByteArray::fromHex(
            QByteArray("474946383961 0100 0400 f00000 000000 ffffff 2c 0000 0000 0100 0400") + flags +
            "02 03 440005 00 3b");
    };
    EXPECT_THAT(textOf(converted(readSource(gif("00"), {}).value())), ElementsAre("#/./#/#"));
    EXPECT_THAT(textOf(converted(readSource(gif("40"), {}).value())), ElementsAre("#/#/./#"));
}

TEST(GifSource, IsNeverCutShortSilently) {
    const QByteArray whole =
        kGifHead + gifControl("040a0000") + kBlackImage + gifControl("040a0000") + kWhiteDot + ";";
    for (qsizetype size = 4; size < whole.size(); ++size) {
        const auto source = readSource(whole.left(size), "cut.gif");
        EXPECT_EQ((source ? source->notes.at(0) : source.error()).id, "image-cut-short") << size;
    }
}

TEST(GifSource, SurvivesChangedOctets) {
    const QByteArray whole =
        kGifHead + gifControl("0c0a0000") + kBlackImage + gifControl("080a0000") + kWhiteDot + ";";
    std::mt19937 random(3);
    for (int round = 0; round < 500; ++round) {
        QByteArray changed = whole;
        changed[static_cast<qsizetype>(random() % whole.size())] = static_cast<char>(random() % 16);
        const auto source = readSource(changed, "changed.gif");
        if (source)
            EXPECT_FALSE(source->size().isEmpty());
        else
            EXPECT_EQ(source.error().place.file, "changed.gif");
    }
}

TEST(ReadSource, NamesTheLimitThatAFileIsPast) {
    const auto causeFor = [](const QByteArray& contents) {
        const auto source = readSource(contents, "huge");
        return source ? "accepted" : toEnglish(source.error().cause);
    };
    EXPECT_THAT(causeFor(QByteArray(kGifHead).replace(6, 4, "\xff\xff\xff\xff") + kBlackImage + ";"),
                HasSubstr("65535×65535 pixels, which is over the limit of 64 megapixels"));
    EXPECT_THAT(causeFor(kGifHead + kWhiteDot.repeated(10'001) + ";"), HasSubstr("10000 frames"));
    const QByteArray hugeFrame = QByteArray(kWhiteDot).replace(5, 4, "\x70\x17\x70\x17");
    EXPECT_THAT(causeFor(kGifHead + kBlackImage + hugeFrame + ";"), HasSubstr("add up to more than"));
    QByteArray bmp = encoded(photo({4, 4}), "bmp");
    EXPECT_THAT(causeFor(bmp.replace(18, 8, QByteArray::fromHex("10270000 10270000"))),
                HasSubstr("10000×10000"));
    EXPECT_THAT(causeFor("#define a_width 999999999\n#define a_height 999999999\nchar a_bits[] = {0};"),
                HasSubstr("64 megapixels"));
}

TEST(ReadSource, ReadsTheCorpusWbmpByItsContents) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& [name, side, header] :
         {std::tuple("pear-sample.wbmp", 100, 4), {"qt-logo-big.wbmp", 250, 6}}) {
        const QByteArray contents = corpusPicture(name);
        const Media media = converted(readSource(contents, "misnamed.png").value());
        EXPECT_EQ(framesOf(media)[0].depth(), Depth::Mono);
        expectBits(toImage(framesOf(media)[0]), {side, side}, asBytes(contents).subspan(header), false,
                   false);
    }
}

TEST(ReadSource, ReadsEveryXBitmap) {
    const std::filesystem::path folder = "/usr/include/X11/bitmaps";
    if (!std::filesystem::exists(folder))
        GTEST_SKIP() << "xbitmaps is not installed";
    for (const auto& file : test::filesIn(folder)) {
        SCOPED_TRACE(file);
        const std::string text = test::contentsOf(file);
        const QSize size(std::stoi(text.substr(text.find("_width") + 6)),
                         std::stoi(text.substr(text.find("_height") + 7)));
        Bytes bytes;
        for (auto at = text.find("0x", text.find('{')); at != std::string::npos; at = text.find("0x", at + 1))
            bytes.push_back(octet(std::stoi(text.substr(at, 4), nullptr, 16)));
        const SourceImage source = readSource(QByteArray::fromStdString(text), file.c_str()).value();
        expectBits(source.frames[0].image, size, bytes, true, true);
        if (size.width() <= 255)
            expectBits(toImage(framesOf(converted(source))[0]), size, bytes, true, true);
    }
}

TEST(ReadSource, ReadsXbmHoweverItIsSaved) {
    const QString text =
        "/* {a} */\n#define a_width 3\n\n#define a_height 2\nchar a_bits[] = {\n0X1, // x\n 6};";
    const QByteArray utf16(reinterpret_cast<const char*>(text.utf16()), text.size() * 2);
    for (const QByteArray& contents :
         {text.toUtf8(), "\xEF\xBB\xBF" + text.toUtf8(), text.toUtf8().replace("\n", "\r"),
          "\xFF\xFE" + utf16, text.toUtf8().replace("char", "short")})
        EXPECT_THAT(textOf(converted(readSource(contents, "a").value())), ElementsAre("#../.##"));
}

TEST(ReadSource, RefusesEveryFormatWhenCutShort) {
    for (const char* format : {"png", "jpeg", "bmp", "webp", "wbmp", "xbm", "tiff", "ppm"}) {
        const QByteArray whole = encoded(photo({64, 48}), format);
        const QString name = QStringLiteral("a.") + format;
        EXPECT_EQ(readSource(whole, name).value().size(), QSize(64, 48)) << format;
        for (const int percent : {10, 50, 90})
            EXPECT_THAT(errorIdOf(readSource(whole.left(whole.size() * percent / 100), name)),
                        testing::AnyOf("image-cut-short", "image-damaged"))
                << format << percent;
    }
    EXPECT_EQ(errorIdOf(readSource({}, "a.png")), "image-empty");
    EXPECT_EQ(errorIdOf(readSource("Dear Sir, this is a letter.", "a.png")), "image-unknown");
}

TEST(ReadSource, RefusesAJpegWithAHole) {
    QByteArray jpeg = encoded(photo({200, 200}), "jpeg");
    EXPECT_EQ(errorIdOf(readSource(jpeg + "trailing octets", "a.jpg")), "accepted");
    EXPECT_EQ(errorIdOf(readSource(jpeg.remove(jpeg.size() / 2, 500), "a.jpg")), "image-damaged");
}

TEST(ReadSource, ReadsAnAnimatedWebp) {
    // Three plays of a black frame for 200 ms and a white one for 400 ms.
    const QByteArray webp = QByteArray::fromHex(
        "52494646 84000000 57454250 56503858 0a000000 02000000 010000 000000 414e494d 06000000 ffffffff 0300"
        "414e4d46 26000000 000000 000000 010000 000000 c80000 02"
        "5650384c 0e000000 2f01000000071011fd0f4444ff03"
        "414e4d46 2a000000 000000 000000 010000 000000 900100 00"
        "5650384c 11000000 2f0100000007d0fffef7bfff8188e87f0000");
    const SourceImage source = readSource(webp, {}).value();
    EXPECT_THAT(delaysOf(source), ElementsAre(200, 400));
    EXPECT_EQ(source.repeat, 3);
    EXPECT_THAT(textOf(converted(source)), ElementsAre("##", "..", ".."));
}

TEST(ReadSource, TurnsAJpegUpright) {
    QImage image = filled({32, 16}, 0xFFFFFFFF);
    QPainter(&image).fillRect(0, 0, 16, 16, Qt::black);
    // Exif with orientation 6: the left of the stored picture is its top.
    const QByteArray exif = QByteArray::fromHex(
        "ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000");
    const SourceImage source = readSource(encoded(image, "jpeg").insert(2, exif), "a.jpg").value();
    EXPECT_THAT(textOf(converted(source, {.width = 1, .depth = Depth::Mono})), ElementsAre("#/."));
}

TEST(ReadSource, TurnsAWebPUpright) {
    QImage image = filled({32, 16}, 0xFFFFFFFF);
    QPainter(&image).fillRect(0, 0, 16, 16, Qt::black);
    QByteArray file =
        encoded(image, "webp") +
        QByteArray::fromHex("45584946 1a000000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000");
    qToLittleEndian(static_cast<quint32>(file.size() - 8), file.data() + 4);
    EXPECT_THAT(textOf(converted(readSource(file, "a.webp").value(), {.width = 1, .depth = Depth::Mono})),
                ElementsAre("#/."));
}

TEST(SourceFrom, MakesTransparencyWhite) {
    EXPECT_EQ(sourceFrom(filled({1, 1}, 0x00123456)).frames[0].image.pixel(0, 0), 0xFFFFFFFF);
    EXPECT_EQ(sourceFrom(filled({1, 1}, 0x80FF0000)).frames[0].image.pixel(0, 0), 0xFFFF7F7F);
}

}  // namespace
}  // namespace ems::imaging::samples
