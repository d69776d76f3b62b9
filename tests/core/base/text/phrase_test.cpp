#include "core/base/text/phrase.h"
#include "core/base/text/unicode.h"

#include <gtest/gtest.h>

namespace ems {
namespace {

TEST(Phrase, UsersTextIsNeverATemplate) {
    EXPECT_EQ(toEnglish(say("Test", "%1 and %2")("100%2 (s)", 7)), "100%2 (s) and 7");
}

TEST(Phrase, PluralsAndNesting) {
    constexpr SourceText kCount = sayN("Test", "%n octet(s) of %1");
    EXPECT_EQ(toEnglish(kCount(1, say("Test", "text"))), "1 octet of text");
    EXPECT_EQ(toEnglish(kCount(0, say("Test", "part %1")(2))), "0 octets of part 2");
}

TEST(Unicode, ConvertsEveryLengthOfSequence) {
    EXPECT_EQ(toUtf8(u"aé€😋"), "a\xC3\xA9\xE2\x82\xAC\xF0\x9F\x98\x8B");
    EXPECT_EQ(fromUtf8("a\xC3\xA9\xE2\x82\xAC\xF0\x9F\x98\x8B"), u"aé€😋");
    EXPECT_EQ(codePointName(U'😋'), "U+1F60B");
    EXPECT_EQ(codePointName(U'a'), "U+0061");
}

TEST(Unicode, FindsMalformedSequences) {
    EXPECT_EQ(findInvalidUtf8("ab\xC0\x80"), 2U);
    EXPECT_EQ(findInvalidUtf8("\xED\xA0\x80"), 0U);
    EXPECT_EQ(findInvalidUtf8("a\xE2\x82"), 1U);
    EXPECT_EQ(toUtf8(std::u16string(1, char16_t{0xD83D})), "\xEF\xBF\xBD");
}

}  // namespace
}  // namespace ems
