// emsc convert, and the document's `file`, for drawings.
#include "tests/app/cli/emsc.h"

#include <QImage>

namespace ems::test {
namespace {

constexpr std::string_view kRedSquare =
    R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><rect x="20" width="20" height="20" fill="red"/></svg>)";

TEST_F(Emsc, ConvertsADrawingEachWay) {
    put("a.svg", kRedSquare);
    EXPECT_EQ(emsc("convert a.svg a.wvg").status, 0);
    EXPECT_LT(get("a.wvg").size(), kRedSquare.size() / 3);
    runOk("convert a.wvg b.svg");
    EXPECT_EQ(emsc("convert b.svg c.png --width 600").status, 0);
    const QImage image(path("c.png"));
    ASSERT_EQ(image.size(), QSize(600, 300));
    EXPECT_EQ(image.pixel(450, 150), 0xFFFF0000);
    EXPECT_EQ(image.pixel(150, 150), 0xFFFFFFFF);
    runOk("convert a.wvg d.wvg");
    EXPECT_EQ(get("d.wvg"), get("a.wvg"));
}

TEST_F(Emsc, ADrawingBecomesAPictureWhereThatIsAskedFor) {
    put("a.svg", kRedSquare);
    const auto converted = [this](const std::string& options) {
        EXPECT_EQ(emsc("convert a.svg a.ems.json " + options).status, 0);
        return get("a.ems.json");
    };
    EXPECT_THAT(converted(""), HasSubstr("\"drawing\""));
    EXPECT_THAT(converted("--depth mono"), HasSubstr("\"picture\""));
    EXPECT_THAT(converted("--profile basic --segments 1"), HasSubstr("\"picture\""));
    for (const std::string type : {"drawing", "picture"}) {
        put("d.ems.json", R"({"content": [{"file": "a.svg", "type": ")" + type + "\"}]}");
        EXPECT_THAT(runOk("decode -", emsc("encode d.ems.json").out), HasSubstr('"' + type + '"'));
    }
}

TEST_F(Emsc, FitsADrawingToSegments) {
    std::string zigzag =
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 400"><path fill="none" stroke="black" stroke-width="4" d="M0 200)";
    for (int x = 1; x < 400; ++x)
        zigzag += " L" + std::to_string(x) + ' ' + std::to_string(x * x % 397);
    put("a.svg", zigzag + "\"/></svg>");
    EXPECT_EQ(emsc("convert a.svg a.ems.json").status, 0);
    EXPECT_GT(std::ranges::count(runOk("encode a.ems.json"), '\n'), 2);
    EXPECT_EQ(emsc("convert a.svg a.ems.json --segments 2").status, 0);
    EXPECT_LE(std::ranges::count(runOk("encode a.ems.json"), '\n'), 2);
}

TEST_F(Emsc, NamesAFileThatIsNoDrawing) {
    put("a.wvg", "");
    EXPECT_THAT(runFailing(1, "convert a.wvg a.png"), HasSubstr("a.wvg"));
    put("a.svg", "<svg");
    EXPECT_THAT(runFailing(1, "convert a.svg a.wvg"), HasSubstr("a.svg"));
}

}  // namespace
}  // namespace ems::test
