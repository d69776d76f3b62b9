// Cell Broadcast and USSD through emsc.
#include "tests/app/cli/emsc.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

constexpr std::string_view kBroadcastDocument =
    R"({"envelope": {"type": "broadcast", "messageIdentifier": 4370, "serialNumber": 16675, "language": "en"},
        "content": [{"type": "text", "text": "Storm tonight"}]})";
constexpr std::string_view kUssdDocument =
    R"({"envelope": {"type": "ussd"}, "content": [{"type": "text", "text": "*100#"}]})";

QJsonDocument parsedJson(const std::string& json) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(json));
}

TEST_F(Emsc, DecodesTheBroadcastCorpus) {
    SKIP_WITHOUT_CORPUS();
    const auto files = filesIn(sharedPath("corpus/cbs"), ".txt");
    EXPECT_GE(files.size(), 4U);
    for (std::filesystem::path file : files) {
        SCOPED_TRACE(file);
        const std::string pages = contentsOf(file);
        const QJsonValue expected =
            parsedJson(contentsOf(file.replace_extension(".expected.json")))[u"messages"][0];
        const RunResult decoded = emsc("decode -", pages);
        EXPECT_EQ(decoded.status, 0) << decoded.err;
        const QJsonDocument found = parsedJson(decoded.out);
        EXPECT_TRUE(found[u"envelope"][u"type"] == "broadcast") << decoded.out;
        for (const auto* key : {u"serialNumber", u"messageIdentifier"})
            EXPECT_EQ(found[u"envelope"][key].toInt(-1), expected[key].toInt());
        EXPECT_EQ(found[u"content"][0][u"text"].toString().toStdString(),
                  expected[u"text"].toString().toStdString());
        const QJsonValue received = found[u"received"];
        EXPECT_TRUE(received[u"alphabet"] == expected[u"alphabet"]);
        EXPECT_EQ(received[u"segments"].toInt(), expected[u"segmentsAnnounced"].toInt());
        for (int page = 1; page <= received[u"segments"].toInt(); ++page)
            EXPECT_NE(received[u"missing"].toArray().contains(page),
                      expected[u"pages"].toArray().contains(page));
        const std::string again = runOk("encode -", decoded.out);
        EXPECT_EQ(hex(again.substr(8, 2)).at(0), expected[u"dcs"].toInt());
        if (expected[u"segmentsAnnounced"] == 1) {
            EXPECT_EQ(again, pages);
        }
    }
}

TEST_F(Emsc, ReadsPagesBareFromALogAndFromACapture) {
    const std::string page = runOk("encode -", kBroadcastDocument);
    EXPECT_THAT(page, StartsWith("412311120111"));
    const std::string document = runOk("decode -", page);
    EXPECT_THAT(
        document,
        HasSubstr(R"({"type":"broadcast","messageIdentifier":4370,"serialNumber":16675,"language":"en"})"));
    EXPECT_EQ(runOk("decode -", "+CBM: 88\r\n" + page), document);
    EXPECT_EQ(runOk("decode --pdu-type broadcast -", page), document);
    EXPECT_EQ(runOk("decode -", runOk("encode - --format pcap", kBroadcastDocument)), document);
    EXPECT_THAT(runOk("inspect -", page), HasSubstr("80 carriage returns"));
}

TEST_F(Emsc, ChecksPages) {
    const auto findings = [this](const std::string& start, std::size_t returns) {
        const RunResult outcome = emsc("check --pdu-type broadcast -", start + repeated("000D", returns));
        return std::to_string(outcome.status) + outcome.out + outcome.err;
    };
    EXPECT_THAT(findings("412300324811", 41), StartsWith("0"));
    EXPECT_THAT(findings("412300329911050003070201", 38),
                testing::AllOf(StartsWith("1"), HasSubstr("(hex 00) is not allowed")));
    EXPECT_THAT(findings("412300328011", 41), HasSubstr("hex 80, is reserved"));
}

TEST_F(Emsc, ReadsAndWritesUssd) {
    EXPECT_EQ(runOk("encode -", kUssdDocument), "AA180C3602\n");
    EXPECT_THAT(runOk("decode --pdu-type ussd -", "31"), HasSubstr(R"("text":"1")"));
    EXPECT_THAT(runOk("decode --ussd-dcs 72 -", "4F59"), HasSubstr(R"("text":"余")"));
    const RunResult log = emsc("decode -", "AT+CUSD=1,\"AA180C3602\",15\r\nOK\r\n+CUSD: 0,\"04140430\",72\r\n"
                                           "+CUSD: 1,\"Dial *1#\",15\r\n+CUSD: 2\r\n");
    EXPECT_EQ(log.status, 0);
    EXPECT_THAT(log.out, testing::AllOf(HasSubstr(R"("text":"*100#")"), HasSubstr(R"("text":"Да")")));
    EXPECT_THAT(log.out, HasSubstr(R"("text":"Dial *1#")"));
}

TEST_F(Emsc, RefusesWhatOnlyShortMessagesCanDo) {
    for (const std::string_view document : {kBroadcastDocument, kUssdDocument})
        for (const char* command :
             {"encode - --format at", "encode - --format smpp", "encode - --format kannel",
              "encode - --format gammu", "journey -", "send - --yes --device absent"})
            EXPECT_THAT(runFailing(1, command, document), HasSubstr("only for short messages")) << command;
    EXPECT_THAT(runFailing(1, "encode - --format pcap", kUssdDocument),
                HasSubstr("cannot hold a USSD string"));
}

}  // namespace
}  // namespace ems::test
