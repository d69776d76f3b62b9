#include "tests/app/cli/emsc.h"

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

TEST_F(EmscMerge, NeedsItsFiles) {
    EXPECT_THAT(runFailing(2, "merge hi.ems.json"), HasSubstr("--data"));
    EXPECT_THAT(runFailing(2, "merge - --data -"), HasSubstr("standard input"));
    EXPECT_THAT(runFailing(1, "merge hi.ems.json --data none.csv"), HasSubstr("none.csv"));
    EXPECT_THAT(runFailing(1, "merge hi.ems.json --data list.csv --to-column phone"), HasSubstr("“phone”"));
}

}  // namespace
}  // namespace ems::test
