// emsc encode, decode and inspect.
#include "tests/app/cli/emsc.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

QJsonDocument parsed(const std::string& json) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(json));
}

TEST_F(Emsc, EncodesTextAndDocuments) {
    EXPECT_EQ(runOk("encode --text hello"), kHelloPdu);
    EXPECT_EQ(runOk("encode --text ж --to '+1 555 555 0100'"), "0001000B915155550501F00008020436\n");
    put("grüße.ems.json", kHelloDocument);
    EXPECT_EQ(runOk("encode grüße.ems.json"), kHelloPdu);
}

TEST_F(Emsc, LetsOptionsOverrideTheDocument) {
    put("a.json",
        R"({"envelope": {"address": "1", "dcs": 17, "reference": 1}, "content": [{"type": "text", "bold": true, "text": ")" +
            std::string(80, 'a') + "\"}]}");
    EXPECT_THAT(runOk("encode a.json --to 2 --alphabet ucs2 --reference 9"),
                StartsWith("0041000181F200198B0A00030902010A03"));
    EXPECT_THAT(runFailing(1, "encode a.json --profile plain"),
                StartsWith("emsc: a.json, content[0]: error: The target “Plain text” has no text styles."));
}

TEST_F(Emsc, SaysInJsonWhyEachSegmentEnds) {
    const QJsonArray segments =
        parsed(runOk("encode --format json --text " + std::string(161, 'a')))[u"segments"].toArray();
    ASSERT_EQ(segments.size(), 2);
    EXPECT_EQ(segments[0][u"octets"].toInt(), 140);
    EXPECT_EQ(segments[0][u"pdu"].toString().size(), 2 * (8 + 140));
    EXPECT_EQ(segments[0][u"endsBecause"].toString().toStdString(),
              "Full: a header of 6 octets leaves room for 153 septets of text.");
}

TEST_F(Emsc, EncodesDespiteAWarning) {
    const RunResult outcome =
        emsc("encode -", R"({"colour": 1, "content": [{"type": "text", "text": "hello"}]})");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, kHelloPdu);
    EXPECT_THAT(outcome.err, StartsWith("emsc: <stdin>: warning: The key “colour”"));
}

TEST_F(Emsc, DecodesToADocumentThatEncodesAgain) {
    const std::string document = runOk("decode -", kHelloPdu);
    EXPECT_EQ(document,
              R"({"format":1,"envelope":{"type":"submit"},"content":[{"type":"text","text":"hello"}],)"
              R"("received":{"segments":1,"missing":[],"alphabet":"gsm7","problems":[]}})"
              "\n");
    EXPECT_EQ(runOk("encode -", document), kHelloPdu);
    EXPECT_EQ(runOk("decode -", kHelloPdu.substr(2)), document);
    EXPECT_EQ(runOk("decode --smsc no --pdu-type submit -", kHelloPdu.substr(2)), document);
}

TEST_F(Emsc, DecodesWithPartsMissing) {
    const RunResult outcome = emsc("decode -", "00410000810008080500030703020061");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE((parsed(outcome.out)[u"received"][u"missing"].toArray() == QJsonArray{1, 3}));
    EXPECT_THAT(outcome.err, StartsWith("emsc: <stdin>, line 1: warning: Part 1 of 3 is missing."));
}

TEST_F(Emsc, NamesABadPduAndDecodesTheOthers) {
    put("in.txt", "0001000B9151\n" + std::string(kHelloPdu));
    const RunResult outcome = emsc("decode in.txt");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, runOk("decode -", kHelloPdu));
    EXPECT_THAT(
        outcome.err,
        StartsWith("emsc: in.txt, line 1, segment 1, octet 5 (bit 40): error: The data ends too soon"));
}

TEST_F(Emsc, SaysWhenItIsGivenTheOtherKindOfFile) {
    EXPECT_THAT(runFailing(1, "decode -", kHelloDocument), HasSubstr("This is a document"));
    EXPECT_THAT(runFailing(1, "decode -"), HasSubstr("No PDU was found"));
    EXPECT_THAT(runFailing(1, "adapt -", kHelloPdu), HasSubstr("This is a list of PDUs"));
}

TEST_F(Emsc, InspectsAsAnOutlineAndAsJson) {
    EXPECT_THAT(runOk("inspect -", kHelloPdu),
                testing::ContainsRegex("56 +8  TP-UDL: User data length +5  5 septets  .9.2.3.16."));
    const QJsonValue length = parsed(runOk("inspect --json -", kHelloPdu))[u"fields"][6];
    EXPECT_EQ(length[u"name"].toString().toStdString(), "TP-UDL");
    EXPECT_EQ(length[u"clause"].toString().toStdString(), "9.2.3.16");
    EXPECT_THAT((std::array{length[u"bit"].toInt(), length[u"bits"].toInt(), length[u"value"].toInt()}),
                testing::ElementsAre(56, 8, 5));
}

TEST_F(Emsc, InspectsEachLineInOrderAlsoOneThatIsCut) {
    const RunResult outcome =
        emsc("inspect --json -",
             "00410000810008080500030702020062\n00012A0B9151\n00410000810008080500030702010061\n");
    EXPECT_EQ(outcome.status, 1);
    const QStringList lines = QString::fromStdString(outcome.out).split(u'\n', Qt::SkipEmptyParts);
    ASSERT_EQ(lines.size(), 3);
    EXPECT_EQ(parsed(lines[1].toStdString())[u"fields"][2][u"value"].toInt(), 42);
    EXPECT_EQ(parsed(lines[2].toStdString())[u"line"].toInt(), 3);
    EXPECT_THAT(outcome.err, StartsWith("emsc: <stdin>, line 2,"));
}

}  // namespace
}  // namespace ems::test
