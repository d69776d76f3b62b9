// emsc render, and emsc convert for pictures.
#include "tests/app/cli/emsc.h"

#include <QDir>
#include <QImageReader>

namespace ems::test {
namespace {

constexpr std::string_view kRedThenBlue =
    R"({"content": [{"type": "animation", "delayMs": 500, "frames": [["300 300", "300 300"], ["003 003", "003 003"]]}]})";

int pixelsOfColor(const QImage& image, QRgb color) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += image.pixel(x, y) == color ? 1 : 0;
    return count;
}

QImage chequered() {
    QImage image(5, 3, QImage::Format_RGB32);
    for (int index = 0; index < 15; ++index)
        image.setPixel(index % 5, index / 5, index % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
    return image;
}

TEST_F(Emsc, RendersAStillAtTheGivenTime) {
    runOk("render - -o first.png", kRedThenBlue);
    runOk("render - --time 600 -o second.PNG", runOk("encode -", kRedThenBlue));
    EXPECT_EQ(pixelsOfColor(QImage(path("first.png")), 0xFFFF0000), 16);
    EXPECT_EQ(pixelsOfColor(QImage(path("second.PNG")), 0xFFFF0000), 0);
    EXPECT_EQ(pixelsOfColor(QImage(path("second.PNG")), 0xFF0000FF), 16);
}

TEST_F(Emsc, RendersAnAnimatedGif) {
    runOk("render - -o out.gif", kRedThenBlue);
    QImageReader reader(path("out.gif"));
    EXPECT_EQ(reader.imageCount(), 2);
    EXPECT_EQ(pixelsOfColor(reader.read(), 0xFFFF0000), 16);
    EXPECT_EQ(reader.nextImageDelay(), 500);
    EXPECT_EQ(pixelsOfColor(reader.read(), 0xFF0000FF), 16);
}

TEST_F(Emsc, RendersSoundAsWav) {
    runOk("render - -o out.wav", R"({"content": [{"type": "predefined-sound", "number": 2}]})");
    const std::string wav = get("out.wav");
    EXPECT_EQ(wav.substr(0, 4) + wav.substr(8, 4), "RIFFWAVE");
    EXPECT_GT(std::ranges::count_if(wav, [](char each) { return each != 0; }), 10'000);
    EXPECT_THAT(runFailing(1, "render - -o silent.wav", kHelloPdu), HasSubstr("no sound"));
    EXPECT_FALSE(QFile::exists(path("silent.wav")));
}

TEST_F(Emsc, RendersTheChosenOneOfSeveralMessages) {
    const std::string pdus = std::string(kHelloPdu) + runOk("encode -", kRedThenBlue);
    EXPECT_THAT(emsc("render - -o out.png", pdus).err, HasSubstr("The file holds 2 messages"));
    runOk("render - --message 2 -o out.png", pdus);
    EXPECT_EQ(pixelsOfColor(QImage(path("out.png")), 0xFFFF0000), 16);
    EXPECT_THAT(runFailing(1, "render - --message 3 -o out.png", pdus), HasSubstr("There is no message 3"));
}

TEST_F(Emsc, ConvertsAPictureThatFitsPixelForPixel) {
    chequered().save(path("in.png"));
    for (const char* name : {"out.bmp", "out.xbm", "out.gif", "out.png"}) {
        runOk(std::string("convert in.png ") + name);
        EXPECT_TRUE(QImage(path(name)).convertToFormat(QImage::Format_RGB32) == chequered()) << name;
    }
    runOk("convert in.png out.wbmp");
    EXPECT_THAT(get("out.wbmp"), StartsWith(std::string("\0\0\5\3", 4)));
    runOk("convert out.wbmp out.ems.json");
    EXPECT_THAT(runOk("decode -", runOk("encode out.ems.json")),
                HasSubstr(R"("pixels":["#.#.#",".#.#.","#.#.#"])"));
}

TEST_F(Emsc, ConvertsToASizeOrABudget) {
    chequered().scaled(500, 300, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).save(path("in.png"));
    EXPECT_EQ(emsc("convert in.png out.png --width 50 --depth gray").status, 0);
    EXPECT_EQ(QImage(path("out.png")).size(), QSize(50, 30));
    EXPECT_EQ(emsc("convert in.png out.ems.json --segments 2").status, 0);
    EXPECT_EQ(std::ranges::count(runOk("encode out.ems.json"), '\n'), 2);
}

TEST_F(Emsc, NamesADamagedPicture) {
    chequered().save(path("in.png"));
    put("cut.png", get("in.png").substr(0, 60));
    EXPECT_THAT(runFailing(1, "convert cut.png out.png"),
                HasSubstr("emsc: cut.png: error: The PNG image cannot be read"));
    EXPECT_THAT(runFailing(1, "convert in.png out.doc"), HasSubstr("cannot be saved as “.doc”"));
}

TEST_F(Emsc, FindsAFileFromTheDocumentsFolder) {
    QDir().mkpath(path("folder"));
    chequered().save(path("folder/in.png"));
    put("folder/a.ems.json", R"({"content": [{"type": "picture", "file": "in.png"}]})");
    EXPECT_THAT(runOk("encode folder/a.ems.json"), HasSubstr("0503AAAA"));
}

}  // namespace
}  // namespace ems::test
