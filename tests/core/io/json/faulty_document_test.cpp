#include "core/io/json/document.h"
#include "core/sms/planner/plan.h"
#include "tests/support/content.h"

namespace ems::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

std::string problemsOf(std::string_view json) {
    return problemTextOf(readDocument(json, {}).problems);
}

std::string problemsOfItem(const std::string& item) {
    return problemsOf(R"({"content": [{"type": "text", "text": ""}, {)" + item + "}]}");
}

TEST(FaultyDocument, BadJsonHasItsLineAndColumn) {
    EXPECT_THAT(problemsOf("{\r\n \"é\": [1,,]}"),
                StartsWith("line 2, column 10: error: This is not valid JSON"));
    EXPECT_THAT(problemsOf(""), HasSubstr("not valid JSON"));
    EXPECT_THAT(problemsOf("{\"content\": []}\n{}"), StartsWith("line 2, column 1: error: More follows"));
    EXPECT_THAT(problemsOf(std::string(100'000, '[')), HasSubstr("the limit of 64 levels"));
    EXPECT_THAT(problemsOf("[]"), HasSubstr("Expected an object"));
}

TEST(FaultyDocument, ANewerFormatIsRefusedAndNothingElseSaid) {
    EXPECT_EQ(problemBitsOf(readDocument(R"({"format": 2, "novelty": 1})", {}).problems), "newer-format");
}

TEST(FaultyDocument, AnUnknownKeyIsAWarningThatNamesIt) {
    EXPECT_THAT(problemsOfItem(R"("type": "text", "text": "a", "blod": true)"),
                StartsWith("content[1]: warning: The key “blod”"));
    EXPECT_EQ(problemsOf(R"({"Content": [{"TYPE": "Text", "text": "a", "bold": null}], "received": {}})"),
              "");
}

TEST(FaultyDocument, AWrongValueHasItsKey) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"("type": "film")", "content[1].type: error: “film” is not one of: text, picture"},
        {R"("type": "text")", "content[1]: error: The key “text” is missing"},
        {R"("type": "text", "text": "a", "bold": 1)", "content[1].bold: error: Expected true or false"},
        {R"("type": "predefined-sound", "number": 1.5)", "content[1].number: error: Expected a whole number"},
        {R"("type": "data", "base64": "*")", "content[1].base64: error: Expected base64"},
        {R"("type": "picture", "pixels": [])", "content[1].pixels: error: Expected a list of rows"},
        {R"("type": "picture", "pixels": ["..", ".x"])", "content[1].pixels[1]: error: Pixel 2 "},
        {R"("type": "picture", "pixels": ["..", "."])", "content[1].pixels[1]: error: This row has 1 pixel,"},
        {R"("type": "picture", "pixels": [")" + std::string(2033, '.') + "\"]",
         "content[1].pixels[0]: error: The picture is 2033×1"},
        {R"("type": "animation", "frames": [["."], [".."]])",
         "content[1].frames[1]: error: This frame is 2×1"},
        {R"("type": "picture", "file": "a.png")",
         "content[1].file: error: Pasted content cannot name a file"},
    };
    for (const auto& [item, expected] : cases)
        EXPECT_THAT(problemsOfItem(item), StartsWith(expected));
}

TEST(FaultyDocument, KeysThatContradictEachOtherAreRefused) {
    const auto idsFor = [](const std::string& keys) {
        return problemBitsOf(readDocument(R"({"content": [], "envelope": {)" + keys + "}}", {}).problems);
    };
    EXPECT_EQ(idsFor(R"("validityMinutes": 5, "validUntil": "2030-01-01T00:00")"), "two-validities");
    EXPECT_EQ(idsFor(R"("dcs": 0, "class": 1)"), "dcs-and-handling");
    EXPECT_EQ(idsFor(R"("type": "deliver", "timestamp": "noon")"), "bad-time");
}

TEST(FaultyDocument, AProblemOfThePlannerGetsTheKeyOfItsItem) {
    const ParsedDocument document = readDocument(
        R"({"content": [{"type": "text", "text": "abc"}, {"type": "predefined-sound", "number": 10}]})", {});
    EXPECT_EQ(document.withJsonLocation(planMessage(document.message).problems.at(0)).place.key,
              "content[1]");
}

}  // namespace
}  // namespace ems::test
