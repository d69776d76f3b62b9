// Files of PDUs as input, checks for scripts, the diagnosis and the test set.
#include "tests/app/cli/emsc.h"
#include "tests/support/files.h"

#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ems::test {
namespace {

using testing::AllOf;
using testing::Not;

std::string logCase(const char* name) {
    return '\'' + sourcePath("tests/cases/logs").append(name).string() + '\'';
}

/// A part twice, a spare bit set, and no SMSC prefix: encoding again would change each.
const std::string kOddPdus = "00410104812143000008050003070202C4\n00410104812143000008050003070202C4\n"
                             "00010004812143000001E1\n010004812143000005E8329BFD06\n";

TEST_F(Emsc, EncodeKeepsTheOctetsOfAFileOfPdus) {
    EXPECT_EQ(runOk("encode -", kOddPdus), kOddPdus);
    EXPECT_THAT(runOk("encode - --format at", kOddPdus), HasSubstr("AT+CMGS=10\n00010004812143000001E1\x1A"));
    EXPECT_THAT(runOk("encode - --format kannel --from 5", kOddPdus),
                HasSubstr("&from=5&coding=0&text=hello\n"));
    EXPECT_THAT(runOk("encode - --format json", kOddPdus), HasSubstr(R"(FD06","octets":5,"text":"hello"}])"));
    EXPECT_THAT(runFailing(2, "encode - --to 5", kOddPdus), HasSubstr("--to changes a document"));
    EXPECT_THAT(runFailing(1, "encode -", "Dear reader\n"), HasSubstr("error"));

    const RunResult faulty = emsc("encode -", "00010004812143000009E8\n");
    EXPECT_EQ(std::tie(faulty.status, faulty.out), std::tuple(0, "00010004812143000009E8\n"));
    EXPECT_THAT(faulty.err, HasSubstr("warning"));
    const RunResult slip = emsc("encode -", kOddPdus + "0001000481zz\n" + kOddPdus);
    EXPECT_EQ(std::tie(slip.status, slip.out), std::tuple(1, kOddPdus + kOddPdus));
    EXPECT_THAT(slip.err, HasSubstr("line 5"));
}

TEST_F(Emsc, TheJourneyTakesTheSubmitsOfALogAsTheyAre) {
    EXPECT_THAT(runOk("journey -", kOddPdus),
                AllOf(HasSubstr("\t00010004812143000001E1\t"), HasSubstr("01E1\tThe centre passes")));
    const RunResult traffic = emsc("journey " + logCase("traffic.txt"));
    EXPECT_THAT(traffic.err, HasSubstr("Left out 15 PDUs"));
    EXPECT_THAT(traffic.out,
                HasSubstr("\t07915155550591F906020B915155550501F0621010210040006210102100510000\t"));
    EXPECT_THAT(runFailing(1, "journey - --reply path", kOddPdus), HasSubstr("TP-RP"));
}

TEST_F(Emsc, EncodeSaysHowToMendAnExport) {
    EXPECT_THAT(emsc("encode --text Hi --to 1 --format kannel").err, HasSubstr("add --from"));
    EXPECT_THAT(runFailing(2, "encode --text Hi --from 'Far too long a name'"), HasSubstr("--from"));
    put("long.ems.json",
        R"({"envelope": {"address": "1"}, "content": [{"type": "text", "bold": true, "text": ")" +
            std::string(200, 'a') + "\"}]}");
    EXPECT_THAT(runFailing(1, "encode long.ems.json --format gammu"),
                HasSubstr("add --alphabet ucs2; the message then takes 4 segments"));
    EXPECT_THAT(runOk("encode long.ems.json --format gammu --alphabet ucs2"), HasSubstr("[SMSBackup003]"));
}

TEST_F(Emsc, CheckTakesSeveralFilesAndCanFailOnAWarning) {
    put("clean.txt", kHelloPdu);
    put("clean.ems.json", kHelloDocument);
    put("half.txt", "00410004812143000008050003070201C2\n");
    EXPECT_EQ(runOk("check --strict clean.txt clean.ems.json"), "");
    EXPECT_THAT(runOk("check half.txt clean.txt"), StartsWith("half.txt, line 1: warning"));
    EXPECT_EQ(emsc("check --strict half.txt clean.txt").status, 1);
    EXPECT_EQ(emsc("check --strict half.txt").status, 1);
    EXPECT_THAT(runOk("check --cost clean.ems.json clean.txt"), StartsWith("clean.ems.json: cost"));

    EXPECT_THAT(runFailing(1, "check --json clean.txt gone clean.ems.json -o out"), HasSubstr("gone"));
    EXPECT_THAT(get("out"),
                AllOf(StartsWith(R"({"file":"clean.txt")"), HasSubstr(R"({"file":"clean.ems.json")")));
}

TEST_F(Emsc, NamesTheLikelyMistakeAndStillSucceeds) {
    for (const auto& [name, id, meant] :
         {std::tuple("udhi-cleared.txt", "likely-udhi-clear", "“Hello there,”"),
          {"ref-differs.txt", "likely-references-differ", "“Hello there, world”"}}) {
        for (const std::string command : {"decode ", "check --strict --json ", "inspect --json "}) {
            const RunResult run = emsc(command + logCase(name));
            EXPECT_THAT(run.out, AllOf(HasSubstr(id), HasSubstr(meant))) << command << name;
            // A missing part is a warning.
            EXPECT_EQ(run.status,
                      command.contains("strict") && std::string_view(id).contains("references") ? 1 : 0)
                << command << name;
        }
    }
}

TEST_F(Emsc, FindsNoLikelyMistakeInTheExamples) {
    std::string pdus;
    for (const auto& example : filesIn(sourcePath("examples"), ".ems.json"))
        if (std::filesystem::file_size(example) < 10'000 && example.stem().stem() != "ussd")
            pdus += emsc("encode '" + example.string() + '\'').out;
    EXPECT_THAT(emsc("decode -", pdus).out, AllOf(HasSubstr("Well done"), Not(HasSubstr("likely-"))));
}

TEST_F(Emsc, TheReportShowsABrokenPartWithItsError) {
    const RunResult run = emsc("render -o a.html " + logCase("broken-part-5.txt"));
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.err, HasSubstr("line 6"));
    EXPECT_THAT(get("a.html"),
                AllOf(HasSubstr("Segment 5 of 12, faulty"), HasSubstr("A0FF0804BA7A0C05"),
                      HasSubstr("Part 5 of 12 came"), HasSubstr("255 octets"), Not(HasSubstr("is missing"))));
    runFailing(1, "render - -o b.html", "0011000B912120\n");
    EXPECT_THAT(get("b.html"), AllOf(HasSubstr("0011000B912120"), HasSubstr("ends too soon")));
}

TEST_F(Emsc, WritesATestSetWhoseIndexNamesItsFiles) {
    EXPECT_THAT(runFailing(2, "testset"), HasSubstr("-o must name a folder"));
    put("file", "");
    EXPECT_THAT(runFailing(1, "testset -o file/set"), HasSubstr("Cannot make this folder"));
    EXPECT_THAT(runOk("testset -o new/set --to 4242"), HasSubstr("new/set/index.html"));
    const QDir folder(path("new/set"));
    const std::string page = get("new/set/index.html");
    qsizetype files = 2;
    for (const auto entry :
         QJsonDocument::fromJson(QByteArray::fromStdString(get("new/set/index.json"))).array()) {
        for (const char* key : {"pdus", "document", "picture"}) {
            const QString name = entry.toObject().value(QLatin1String(key)).toString();
            files += name.isEmpty() ? 0 : 1;
            EXPECT_TRUE(name.isEmpty() || (folder.exists(name) && page.contains(name.toStdString())))
                << name.toStdString();
        }
    }
    EXPECT_EQ(folder.entryList(QDir::Files).size(), files);
    EXPECT_FALSE(QImage(folder.filePath("basic-large-picture.png")).isNull());
    EXPECT_EQ(runOk("encode new/set/extended-reused.ems.json"), get("new/set/extended-reused.txt"));
    EXPECT_THAT(runOk("decode new/set/text-gsm7-161.txt"), HasSubstr(R"("address":"4242")"));
}

}  // namespace
}  // namespace ems::test
