#include "tests/app/cli/emsc.h"
#include "tests/support/files.h"

#include <QImage>

namespace ems::test {
namespace {

using AdaptCommand = Emsc;

TEST_F(AdaptCommand, WritesADocumentThatEncodeSendsWithinTheBudget) {
    put("card.ems.json", contentsOf(sourcePath("tests/cases/content/card.ems.json")));
    const RunResult run = emsc("adapt card.ems.json --profile nokia-3310 --segments 3 -o out.ems.json");
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.err, HasSubstr("card.ems.json, content[9]: warning: “Melody, 151 octets” is left out"));
    EXPECT_EQ(std::ranges::count(runOk("encode out.ems.json"), '\n'), 3);
    EXPECT_EQ(emsc("encode card.ems.json --profile nokia-3310").status, 1);
}

TEST_F(AdaptCommand, SaysWhatTheLeastIs) {
    put("long.ems.json", R"({"content": [{"type": "text", "text": ")" + std::string(400, 'a') + R"("}]})");
    EXPECT_THAT(runFailing(1, "adapt long.ems.json --segments 2"), HasSubstr("at least 3 segments"));
    EXPECT_THAT(runFailing(2, "adapt long.ems.json --segments 0"), HasSubstr("--segments"));
}

TEST_F(AdaptCommand, TakesTheTargetFromTheDocumentAndEncodeSaysThatItDoesNot) {
    put("a.ems.json",
        R"({"options": {"profile": "plain", "adapt": true}, "content": [{"type": "text", "text": "hello", "bold": true}]})");
    EXPECT_EQ(runOk("encode -", emsc("adapt a.ems.json").out), kHelloPdu);
    EXPECT_THAT(runFailing(1, "encode a.ems.json"), HasSubstr("emsc adapt"));
}

TEST_F(AdaptCommand, ConvertKeepsTheOriginalUnlessToldNotTo) {
    QImage image(40, 40, QImage::Format_RGB32);
    image.fill(qRgb(200, 30, 90));
    ASSERT_TRUE(image.save(path("red.png")));
    emsc("convert red.png kept.ems.json --width 8");
    emsc("convert red.png bare.ems.json --width 8 --no-original");
    EXPECT_THAT(get("kept.ems.json"), HasSubstr("\"original\""));
    EXPECT_THAT(get("bare.ems.json"), testing::Not(HasSubstr("\"original\"")));
    EXPECT_EQ(runOk("encode kept.ems.json"), runOk("encode bare.ems.json"));
}

}  // namespace
}  // namespace ems::test
