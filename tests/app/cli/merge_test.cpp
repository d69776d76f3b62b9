#include "core/base/text/strings.h"
#include "tests/app/cli/emsc.h"
#include "tests/support/fake_modem.h"
#include "tests/support/smpp_peers.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

class EmscMerge : public Emsc {
protected:
    void SetUp() override {
        put("hi.ems.json", R"({"content": [{"type": "text", "text": "{{name}}, hello"}]})");
        put("list.csv", "Guests;\r\nTo;Name\r\n+15555550100;Ann\r\n\r\n+15555550101;Bob\r\n");
    }
};

TEST_F(EmscMerge, WritesWhatEncodeWritesForEachRow) {
    for (const std::string format :
         {"", " --format hex", " --format smpp --from Bakery", " --format kannel --from 0199"})
        EXPECT_EQ(runOk("merge hi.ems.json --data list.csv" + format),
                  runOk("encode --text 'Ann, hello' --to +15555550100" + format) +
                      runOk("encode --text 'Bob, hello' --to +15555550101" + format));
}

TEST_F(EmscMerge, OnlyMergingGivesBracesAMeaning) {
    EXPECT_THAT(runOk("encode hi.ems.json --format json"), HasSubstr("{{name}}, hello"));
}

TEST_F(EmscMerge, JsonHasALineForEachRow) {
    const QByteArrayList lines =
        QByteArray::fromStdString(runOk("merge hi.ems.json --data - --format json", get("list.csv")))
            .split('\n');
    ASSERT_EQ(lines.size(), 3);
    const QJsonDocument second = QJsonDocument::fromJson(lines[1]);
    EXPECT_EQ(second["row"].toInt(), 5);
    EXPECT_EQ(second["to"].toString(), "+15555550101");
    EXPECT_EQ(second["segments"][0]["text"].toString(), "Bob, hello");
}

TEST_F(EmscMerge, AFaultyRowLeavesTheOutputAsItWas) {
    put("list.csv", "to,name\n+15555550100,Ann\n1.5555E+10,Bob\n\x1B[2J,Cy\n");
    put("out.txt", "before");
    const std::string errors = runFailing(1, "merge hi.ems.json --data list.csv -o out.txt");
    EXPECT_THAT(errors, HasSubstr("list.csv, row 3: error: The spreadsheet has turned"));
    EXPECT_THAT(errors, HasSubstr("list.csv, row 4: error:"));
    EXPECT_FALSE(errors.contains('\x1B'));
    EXPECT_EQ(get("out.txt"), "before");
}

TEST_F(EmscMerge, ALaterRunSendsOnlyTheRest) {
    put("list.csv", "to,name\n0100,Ann\n0101," + std::string(200, 'B') + "\n0102,Cy\n");
    const std::string command = "merge hi.ems.json --data list.csv";
    const auto linesOf = [](const FakeModem& modem) { return joined(modem.pdus(), "\n") + '\n'; };
    const QByteArrayList all = QByteArray::fromStdString(emsc(command).out).split('\n');

    const FakeModem first({.pdus = {{3, ModemScript::kUnplug}}});
    const RunResult stopped = emsc(command + " --yes --device " + first.device());
    EXPECT_EQ(stopped.status, 1);
    EXPECT_EQ(stopped.out, "Row 2, 0100: sent, message 1 of 3\n");
    EXPECT_THAT(stopped.err, HasSubstr("These rows are left: 3-4."));

    const FakeModem second;
    EXPECT_EQ(emsc(command + " --yes --device " + second.device()).status, 0);
    EXPECT_EQ(linesOf(second), all.mid(2).join('\n').toStdString());

    const FakeModem third;
    EXPECT_THAT(emsc(command + " --yes --device " + third.device()).err, HasSubstr("already been sent"));
    EXPECT_TRUE(third.receivedLines().empty());
    EXPECT_EQ(emsc(command + " --yes --start-over --device " + third.device()).status, 0);
    EXPECT_EQ(linesOf(third), emsc(command).out);
}

TEST_F(EmscMerge, SendsOverSmpp) {
    const FakeServiceCenter center;
    EXPECT_EQ(
        runOk(
            "merge hi.ems.json --data - --record sent --yes --system-id me --from Bakery --smpp 127.0.0.1:" +
                std::to_string(center.port()),
            get("list.csv")),
        "Row 3, +15555550100: sent, message 1 of 2\nRow 5, +15555550101: sent, message 2 of 2\n");
    EXPECT_THAT(center.received().at(2).body, testing::EndsWith("Bob, hello"));
    EXPECT_THAT(get("sent"), HasSubstr(",sent,5,+15555550101,1,"));
}

TEST_F(EmscMerge, SendsNothingUnaskedOrAfterAFaultyRow) {
    const FakeModem modem;
    const std::string command = "merge hi.ems.json --data list.csv --device " + modem.device();
    EXPECT_THAT(runFailing(2, command), HasSubstr("--yes"));
    EXPECT_THAT(runFailing(1, command + " --yes --record none/sent"), HasSubstr("Cannot write the record"));
    put("list.csv", "to,name\n0100,Ann\n,Bob\n");
    EXPECT_THAT(runFailing(1, command + " --yes"), HasSubstr("row 3"));
    EXPECT_TRUE(modem.receivedLines().empty());
}

TEST_F(EmscMerge, NeedsItsFiles) {
    EXPECT_THAT(runFailing(2, "merge hi.ems.json"), HasSubstr("--data"));
    EXPECT_THAT(runFailing(2, "merge - --data -"), HasSubstr("standard input"));
    EXPECT_THAT(runFailing(1, "merge hi.ems.json --data none.csv"), HasSubstr("none.csv"));
    EXPECT_THAT(runFailing(1, "merge hi.ems.json --data list.csv --to-column phone"), HasSubstr("“phone”"));
}

}  // namespace
}  // namespace ems::test
