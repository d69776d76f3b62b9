// The logs in tests/cases/logs: each gives exactly its messages.
#include "tests/app/cli/emsc.h"
#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

std::vector<QJsonObject> jsonLinesOf(const std::string& output) {
    std::vector<QJsonObject> objects;
    for (const QByteArray& line : QByteArray::fromStdString(output).split('\n'))
        if (!line.isEmpty())
            objects.push_back(QJsonDocument::fromJson(line).object());
    return objects;
}

/// Each message as "type:text", with "|" between them.
std::string messagesIn(const std::string& output) {
    QStringList messages;
    for (const QJsonObject& document : jsonLinesOf(output)) {
        QString text = document[u"envelope"][u"type"].toString() + u':';
        for (const auto& item : document[u"content"].toArray())
            text += item.toObject()[u"type"].toString() == u"text"
                        ? item.toObject()[u"text"].toString()
                        : u'<' + item.toObject()[u"type"].toString() + u'>';
        messages << text;
    }
    return messages.join(u'|').toStdString();
}

std::string logCase(const std::string& name) {
    return " '" + (sourcePath("tests/cases/logs") / name).string() + "' ";
}

TEST_F(Emsc, FindsExactlyTheMessagesOfEachLog) {
    const std::string parcel = "Your parcel is at the depot. Bring your card.";
    std::string emoji;
    for (int count = 0; count < 40; ++count)
        emoji += "😀";
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{"export.csv", "export.jsonl", "ofono.txt"}, "deliver:" + parcel},
        {{"smpp-pdu-hex.txt"}, "submit:" + parcel},
        {{"ef-sms-crsm.txt", "ef-sms-one.txt", "wireshark-hexdump.txt", "xxd.txt", "c-array.txt",
          "java-bytes.txt", "base64.txt", "rp-data-mt.txt", "cp-data-mt.txt", "logcat-noise.txt",
          "modemmanager-chunked.txt"},
         "deliver:Meet at the north gate at nine, and bring the spare keys"},
        {{"log-line.txt", "log-line-2.txt", "not-text-mode.txt"}, "deliver:Gate code is 4417"},
        {{"wrapped.txt"},
         "deliver:Your table for four is booked for Saturday at half past seven. Reply STOP to cancel it."},
        {{"stored-deliver.txt"},
         "deliver:The parcel is with your neighbour at number nine, who is in until six this evening and "
         "again from eight tomorrow."},
        {{"reports-in-at-log.txt"}, "deliver:Hi|deliver-report:|submit:Hi|submit-report:"},
        {{"ussd-charset.txt"}, "ussd:*100#|ussd:Balance: 4.20 EUR"},
        {{"ussd-hex-charset.txt"}, "ussd:*100#|ussd:Balance: 5 EUR"},
        {{"ussd-charset-2.txt"}, "ussd:Grüße! Noch 12 Tage"},
        {{"broadcast-umts.txt"}, "broadcast:Flood warning for the lower town"},
        {{"sckl-line.txt"}, "submit:<melody>"},
        {{"kannel-access.log"}, "submit:" + emoji}};
    for (const auto& [names, messages] : cases) {
        for (const std::string& name : names) {
            const RunResult outcome = emsc("decode" + logCase(name));
            EXPECT_EQ(outcome.status, 0) << outcome.err;
            EXPECT_EQ(messagesIn(outcome.out), messages) << name;
            EXPECT_THAT(outcome.err, testing::Not(HasSubstr("warning:")));
        }
    }
    EXPECT_THAT(emsc("decode" + logCase("ussd-charset-2.txt")).err,
                HasSubstr("the character set was guessed: UCS2"));
}

TEST_F(Emsc, SaysWhichFormItRecognisedAndLetsTheUserOverruleIt) {
    EXPECT_THAT(emsc("decode" + logCase("xxd.txt")).err,
                HasSubstr("line 1: note: Recognised form: Dump with offsets. --form"));
    EXPECT_EQ(runOk("decode --form dump" + logCase("xxd.txt")), emsc("decode" + logCase("xxd.txt")).out);
    EXPECT_THAT(runFailing(1, "decode --form array" + logCase("xxd.txt")), HasSubstr("No PDU was found"));
    EXPECT_EQ(jsonLinesOf(emsc("inspect --json --form hex" + logCase("wireshark-hexdump.txt")).out).size(),
              5U);
    EXPECT_THAT(runOk("decode --wrapper relay" + logCase("rp-data-mt.txt")), HasSubstr("north gate"));
    EXPECT_THAT(runOk("decode --wrapper sim-record" + logCase("ef-sms-one.txt")), HasSubstr("north gate"));
    EXPECT_THAT(emsc("decode --wrapper none" + logCase("ef-sms-one.txt")).out,
                testing::Not(HasSubstr("north gate")));
    EXPECT_THAT(runFailing(2, "decode --form morse -"), HasSubstr("base64"));
    EXPECT_THAT(runOk("decode --form json -", R"({"content": [], "pdu": "0001000081000005E8329BFD06"})"),
                HasSubstr("hello"));
}

TEST_F(Emsc, NamesUnreadableLinesInTheJsonAndInOrder) {
    // The first message waits for its second part, behind the bad line.
    const std::string log = "00410000810008080500030702020062\n00zz\n" + std::string(kHelloPdu) +
                            "00410000810008080500030702010061\n";
    for (const auto& [command, key] : {std::pair{"check --json -", u"findings"},
                                       {"inspect --json -", u"problems"},
                                       {"decode --bad-lines -", u"problems"}}) {
        const RunResult outcome = emsc(command, log);
        EXPECT_EQ(outcome.status, 1);
        const std::vector<QJsonObject> lines = jsonLinesOf(outcome.out);
        ASSERT_GE(lines.size(), 3U) << command;
        EXPECT_EQ(lines[1][u"line"].toInt(), 2) << command;
        EXPECT_EQ(lines[1][key][0][u"id"].toString().toStdString(), "not-hex") << command;
        EXPECT_EQ(lines[1][key][0][u"column"].toInt(), 3) << command;
    }
    EXPECT_EQ(jsonLinesOf(emsc("decode -", log).out).size(), 2U);
    EXPECT_THAT(emsc("check --json -", "Dear all").out, HasSubstr(R"("id":"no-pdus")"));
}

}  // namespace
}  // namespace ems::test
