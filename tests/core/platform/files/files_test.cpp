#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"
#include "tests/support/file_size_limit.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

namespace ems {
namespace {

std::string decoded(std::string_view digits) {
    return decodeText(toByteArray(test::hex(digits))).utf8;
}

TEST(TextFiles, ReadAlikeInEveryEncoding) {
    EXPECT_EQ(decoded("61 E282AC"), "a€");
    EXPECT_EQ(decoded("EFBBBF 61 E282AC"), "a€");
    EXPECT_EQ(decoded("FFFE 6100 AC20"), "a€");
    EXPECT_EQ(decoded("FEFF 0061 20AC"), "a€");
    EXPECT_EQ(decoded("6100 AC20"), "a€");
    EXPECT_EQ(decoded("61 80"), "a€");
    EXPECT_EQ(decoded("8E 9F E9"), "ŽŸé");
}

TEST(Files, ALimitIsNamedAndHoldsForDevicesToo) {
    const auto result = readFile(QStringLiteral("/dev/zero"), 2 << 20);
    ASSERT_FALSE(result);
    EXPECT_EQ(translated(result.error()), u"/dev/zero: error: The file is larger than the limit of 2 MB.");
}

TEST(Files, WritingReplacesOrSaysWhyNot) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("a"));
    ASSERT_TRUE(writeFile(path, test::hex("01 02 03")));
    ASSERT_TRUE(writeFile(path, test::hex("04")));
    EXPECT_EQ(readFile(path).value(), QByteArray("\x04"));
    EXPECT_EQ(writeFile(path + QStringLiteral("/b"), {}).error().id, "cannot-write");
    EXPECT_EQ(writeFile(QStringLiteral("/dev/full"), test::hex("04")).error().id, "cannot-write");
}

TEST(Files, ADiskThatFillsUpMidwayLeavesTheOldFileAndIsNamed) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("a"));
    ASSERT_TRUE(writeFile(path, test::hex("04")));
    // Within Qt's buffer, and past it.
    for (const std::size_t size : {100, 100'000}) {
        const auto written = [&] {
            const test::FileSizeLimit limit(50);
            return writeFile(path, Bytes(size));
        }();
        ASSERT_FALSE(written);
        EXPECT_EQ(translated(written.error().cause), u"Cannot write the file: File too large.");
        EXPECT_EQ(readFile(path).value(), QByteArray("\x04"));
    }
}

TEST(Language, EnglishHasPlurals) {
    EXPECT_EQ(translated(sayN("Test", "%n part(s) of %1")(1, "%n")), u"1 part of %n");
    EXPECT_EQ(translated(sayN("Test", "%n part(s)")(2)), u"2 parts");
}

}  // namespace
}  // namespace ems
