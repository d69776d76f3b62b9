// emsc render --proof, and PDF.
#include "tests/app/cli/emsc.h"

namespace ems::test {
namespace {

TEST_F(Emsc, MakesAProofOnTheDocumentsTargetUnlessAnotherIsNamed) {
    put("Anna.ems.json",
        R"({"options": {"profile": "t68i"}, "content": [{"type": "text", "text": "hello"}]})");
    runOk("render Anna.ems.json -o a.html --proof");
    EXPECT_THAT(get("a.html"), testing::AllOf(HasSubstr("<title>Anna<"), HasSubstr("Sony Ericsson T68i")));
    runOk("render Anna.ems.json -o a.html --proof --handset nokia-3310 --title 'Second draft'");
    EXPECT_THAT(get("a.html"), testing::AllOf(HasSubstr("<title>Second draft<"), HasSubstr("Nokia 3310")));
    runOk("render Anna.ems.json -o a.html");
    EXPECT_THAT(get("a.html"), HasSubstr("TP-DCS"));
}

TEST_F(Emsc, MakesPdfsOfPdus) {
    runOk("render - -o report.pdf", kHelloPdu);
    runOk("render - -o proof.PDF --proof", kHelloPdu);
    EXPECT_THAT(get("proof.PDF"), StartsWith("%PDF-"));
    EXPECT_GT(get("report.pdf").size(), get("proof.PDF").size());
}

TEST_F(Emsc, RefusesTheOptionsOfAProofForOtherFormats) {
    EXPECT_THAT(runFailing(2, "render - -o a.gif --proof", kHelloPdu), HasSubstr("--proof needs"));
    EXPECT_THAT(runFailing(2, "render - -o a.png --title x", kHelloPdu), HasSubstr("--title needs"));
    EXPECT_THAT(runFailing(2, "render - -o a.wav --handset t68i", kHelloPdu), HasSubstr("--handset needs"));
}

}  // namespace
}  // namespace ems::test
