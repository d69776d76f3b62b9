// Steering the split, keeping a sender's cuts, and comparing two splits.
#include "tests/app/cli/emsc.h"
#include "tests/support/content.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

using testing::ElementsAre;

std::string documentWithText(const std::string& text, const std::string& options = {}) {
    return R"({"options": {)" + options + R"(}, "content": [{"type": "text", "text": ")" + text + R"("}]})";
}

constexpr std::string_view kDocumentWithCut = R"({"envelope": {"reference": 7}, "content": [
    {"type": "text", "text": "ab"}, {"type": "cut"}, {"type": "text", "text": "c"}]})";

class SplitCommands : public Emsc {
protected:
    std::vector<std::string> segmentTexts(const std::string& flags, std::string_view document) const {
        const std::string json = runOk("encode --format json " + flags + " -", document);
        std::vector<std::string> texts;
        for (const auto segment : QJsonDocument::fromJson(json.c_str()).object().value("segments").toArray())
            texts.push_back(segment.toObject().value("text").toString().toStdString());
        return texts;
    }
};

TEST_F(SplitCommands, ACutStartsASegment) {
    // After six octets of header and one fill bit, "ab" is C2 62 and "c" is C6.
    EXPECT_EQ(runOk("encode -", kDocumentWithCut),
              "0041000081000009050003070201C262\n0041010081000008050003070202C6\n");
}

TEST_F(SplitCommands, TheLargestSizeCountsTheHeader) {
    // 14 octets are 16 septets, and the header takes 7.
    EXPECT_THAT(segmentTexts("", documentWithText("one two three four five", R"("segmentOctets": 14)")),
                ElementsAre("one two t", "hree four", " five"));
    EXPECT_THAT(
        segmentTexts("--segment-octets 14 --cut-at-words", documentWithText("one two three four five")),
        ElementsAre("one two ", "three ", "four five"));
}

TEST_F(SplitCommands, AWordThatFillsASegmentIsCutAllTheSame) {
    EXPECT_THAT(segmentTexts("--segment-octets 14 --cut-at-words", documentWithText("a 0123456789abcdef")),
                ElementsAre("a 0123456", "789abcdef"));
}

TEST_F(SplitCommands, AConstraintThatCannotBeMetIsNamed) {
    EXPECT_THAT(runFailing(1, "encode --segment-octets 5 -", documentWithText("one two three")),
                HasSubstr("not in segments of at most 5 octets"));
    EXPECT_THAT(runFailing(1, "encode -", documentWithText("a", R"("segmentOctets": 141)")),
                HasSubstr("options.segmentOctets"));
}

TEST_F(SplitCommands, TheSendersCutsAreKeptOnRequest) {
    const std::string pdus = runOk("encode -", kDocumentWithCut);
    EXPECT_THAT(segmentTexts("", runOk("decode -", pdus)), ElementsAre("abc"));
    EXPECT_EQ(runOk("encode -", runOk("decode --keep-cuts -", pdus)), pdus);
}

TEST_F(SplitCommands, ADocumentIsTheSameAsItsOwnPdus) {
    put("a.ems.json", kDocumentWithCut);
    put("a.txt", runOk("encode a.ems.json"));
    EXPECT_EQ(runOk("compare a.ems.json a.txt"), "The PDUs are the same.\n");
    EXPECT_THAT(runFailing(1, "compare a.ems.json missing"), HasSubstr("missing: error"));
}

TEST_F(SplitCommands, OneMoreWordMovesTheCutsAndDiffersOnceInEachText) {
    put("a.ems.json", documentWithText(repeated("word ", 70)));
    put("b.ems.json", documentWithText("Hello " + repeated("word ", 70)));
    const RunResult text = emsc("compare a.ems.json b.ems.json");
    EXPECT_EQ(text.status, 1);
    EXPECT_THAT(text.out, HasSubstr("Segment 2: 6 characters earlier"));

    const QJsonObject json =
        QJsonDocument::fromJson(emsc("compare --json a.ems.json b.ems.json").out.c_str()).object();
    EXPECT_EQ(json["cuts"][0]["shift"].toInt(), -6);
    // Three references, three texts, and the length and the spare bits of the last segment.
    EXPECT_EQ(json["fields"].toArray().size(), 8);
}

TEST_F(SplitCommands, TheReportStartsWithTheOverview) {
    runOk("render - -o report.html", documentWithText("<b> & " + repeated("word ", 40)));
    const std::string report = get("report.html");
    EXPECT_LT(report.find("class=\"split\""), report.find("TP-DCS"));
    EXPECT_THAT(report, testing::Not(HasSubstr("<b> &")));
}

}  // namespace
}  // namespace ems::test
