// What all commands share: help, wrong usage, input and output.
#include "tests/app/cli/emsc.h"

#include <QStringEncoder>

namespace ems::test {
namespace {

TEST_F(Emsc, GivesHelpAndItsVersion) {
    for (const std::string command : {"encode", "decode", "inspect", "render", "convert", "send"}) {
        EXPECT_THAT(runOk("--help"), HasSubstr("  " + command));
        EXPECT_THAT(runOk(command + " --help"), StartsWith("Usage: emsc " + command + " [options]"));
    }
    EXPECT_THAT(runOk("--version"), testing::MatchesRegex("emsc [0-9.]+\n"));
}

TEST_F(Emsc, ExitsWith2OnWrongUsage) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "Usage: emsc COMMAND"},
        {"frobnicate", "no command “frobnicate”"},
        {"encode", "either a document or --text"},
        {"encode a --text b", "either a document or --text"},
        {"encode --text a --colour", "Unknown option 'colour'"},
        {"encode --text a --profile new",
         "--profile is “new”, but takes one of: extended, basic, nokia, plain"},
        {"encode --text a --reference 65536", "from 0 to 65535"},
        {R"x(encode --text "$(printf 'caf\351')")x", "is not UTF-8"},
        {"decode", "file name is missing"},
        {"decode a b", "Unexpected argument “b”"},
        {"inspect a --smsc maybe", "one of: no, yes"},
        {"render a", "-o must name a file"},
        {"render a -o a.tiff", ".png, .gif, .wav"},
        {"convert a.png", "file name is missing"},
    };
    for (const auto& [arguments, message] : cases)
        EXPECT_THAT(runFailing(2, arguments), HasSubstr(message));
}

TEST_F(Emsc, NamesAFileThatItCannotReadOrWrite) {
    for (const char* arguments :
         {"encode gone", "decode gone", "inspect gone", "render gone -o a.png", "convert gone a.png"})
        EXPECT_THAT(runFailing(1, arguments),
                    StartsWith("emsc: gone: error: Cannot read the file: No such file"));
    EXPECT_THAT(runFailing(1, "decode ."), StartsWith("emsc: .: error: Cannot read"));
    EXPECT_THAT(runFailing(1, "encode --text a -o no/out"), StartsWith("emsc: no/out: error: Cannot write"));
    EXPECT_THAT(runFailing(1, "encode --text a > /dev/full"), HasSubstr("Cannot write to standard output"));
}

TEST_F(Emsc, WritesToAFileAndLeavesItAloneAfterAFailure) {
    EXPECT_EQ(runOk("encode - -o out.txt", kHelloDocument), "");
    EXPECT_EQ(get("out.txt"), kHelloPdu);
    runFailing(1, "encode - -o out.txt", "{");
    EXPECT_EQ(get("out.txt"), kHelloPdu);
}

TEST_F(Emsc, RefusesADocumentPastTheLimit) {
    QFile huge(path("huge.ems.json"));
    ASSERT_TRUE(huge.open(QIODevice::WriteOnly) && huge.resize((64 << 20) + 1));
    EXPECT_THAT(runFailing(1, "encode huge.ems.json"), HasSubstr("the limit of 64 MB"));
}

TEST_F(Emsc, ReadsFilesInAnyUnicodeEncoding) {
    const std::string decoded = runOk("decode -", kHelloPdu);
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        const auto saved = [encoding](std::string_view contents) {
            return QByteArray(QStringEncoder(encoding,
                                             QStringConverter::Flag::WriteBom)(QString::fromUtf8(contents)))
                .toStdString();
        };
        EXPECT_EQ(runOk("encode -", saved(kHelloDocument)), kHelloPdu);
        EXPECT_EQ(runOk("decode -", saved(kHelloPdu)), decoded);
    }
    EXPECT_THAT(emsc("encode -", "{\"content\": [{\"type\": \"text\", \"text\": \"\xE9\"}]}").err,
                HasSubstr("read as Windows-1252"));
}

}  // namespace
}  // namespace ems::test
