// emsc check, journey and profiles.
#include "tests/app/cli/emsc.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

constexpr std::string_view kBoldPdu = "0041000081000808050A030001100061\n";

QJsonObject firstJsonOf(const std::string& lines) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(lines.substr(0, lines.find('\n')))).object();
}

TEST_F(Emsc, CheckIsSilentOnWhatConforms) {
    EXPECT_EQ(runOk("check -", kHelloPdu), "");
    EXPECT_EQ(runOk("check -", kHelloDocument), "");
}

TEST_F(Emsc, CheckNamesPlaceAndClauseAndFailsOnAnError) {
    const std::string log = std::string(kHelloPdu) + "00410000810008050426020001\n";
    const RunResult words = emsc("check -", log);
    EXPECT_EQ(words.status, 1);
    EXPECT_EQ(words.err, "");
    EXPECT_THAT(words.out, testing::AllOf(HasSubstr("line 2"), HasSubstr("octet 11"), HasSubstr("error"),
                                          HasSubstr("9.2.3.24.17")));

    const std::string lines = emsc("check --json -", log).out;
    EXPECT_TRUE(firstJsonOf(lines)["findings"].toArray().isEmpty());
    const QJsonObject finding =
        firstJsonOf(lines.substr(lines.find('\n') + 1))["findings"].toArray().at(0).toObject();
    EXPECT_EQ(finding["id"], "filler-octets");
    EXPECT_EQ(finding["bit"], 88);
}

TEST_F(Emsc, CheckTellsWhatAProfileLoses) {
    EXPECT_EQ(runOk("check - --profile basic", kBoldPdu), "");
    EXPECT_THAT(runOk("check - --profile plain", kBoldPdu), HasSubstr("loses its styles"));
    const std::string red = R"({"content": [{"type": "text", "text": "a", "color": "dark-red"}]})";
    EXPECT_THAT(runOk("check - --profile t68i", red), HasSubstr("loses its colours"));
    EXPECT_EQ(emsc("check - --profile plain", red).status, 1);
}

TEST_F(Emsc, CheckAdvisesOnADocument) {
    const std::string document =
        R"({"content": [{"type": "text", "text": ")" + std::string(167, 'a') + R"("}]})";
    EXPECT_THAT(runOk("check -", document), HasSubstr("7 characters fewer would save a segment"));
    const QJsonObject verdict = firstJsonOf(runOk("check --json -", document));
    EXPECT_EQ(verdict["segments"], 2);
    EXPECT_EQ(verdict["advice"].toArray().at(0).toObject()["saving"], 1);
    EXPECT_THAT(runOk("check --cost -", kHelloDocument), HasSubstr("5 octets"));
}

TEST_F(Emsc, AHandsetsSegmentLimitHolds) {
    runOk("encode --profile t68i --text " + std::string(1530, 'a'));
    EXPECT_THAT(runFailing(1, "encode --profile t68i --text " + std::string(1531, 'a')), HasSubstr("10"));
}

TEST_F(Emsc, JourneyGivesAStepALineWithPdusThatDecode) {
    const std::string lines = runOk("journey --text Hi --receiver full --no-status-report");
    EXPECT_EQ(std::ranges::count(lines, '\n'), 7);
    EXPECT_THAT(lines, HasSubstr("2026-01-01T12:00:03+00:00\treceiver -> centre\tSMS-DELIVER-REPORT"));
    const QJsonObject step =
        firstJsonOf(runOk("journey - --json --start 2030-05-06T07:08:09Z", kHelloDocument));
    EXPECT_EQ(step["time"], "2030-05-06T07:08:09+00:00");
    EXPECT_THAT(runOk("decode -", step["pdu"].toString().toStdString()), HasSubstr("hello"));
    EXPECT_THAT(runFailing(2, "journey --text Hi --then never"), HasSubstr("alert, expire, delete"));
}

TEST_F(Emsc, ListsProfilesAndRendersOnAHandset) {
    EXPECT_THAT(runOk("profiles"),
                testing::AllOf(StartsWith("extended"), HasSubstr("Screen: 101×80, 256 colours")));
    const RunResult rendered = emsc("render - --handset nokia-3310 -o a.png", kBoldPdu);
    EXPECT_THAT(rendered.err, HasSubstr("loses its styles"));
    EXPECT_EQ(QImage(path("a.png")).size(), QSize(168, 96));
    runOk("render - -o a.html", kHelloDocument);
    EXPECT_THAT(get("a.html"), HasSubstr("The message ends here"));
}

}  // namespace
}  // namespace ems::test
