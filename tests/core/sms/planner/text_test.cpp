// Text and its styles: the alphabet, the cuts, and element 0A.
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

std::vector<std::size_t> charactersBySegment(const std::u16string& characters) {
    std::vector<std::size_t> counts;
    for (const Bytes& pdu : pdusOf(planOf({text(characters)})))
        counts.push_back(plainText(receive({pdu}).message.content).size());
    return counts;
}

TEST(Text, TakesTheDefaultAlphabetWhereItCan) {
    EXPECT_THAT(pdusOf(planOf({text(u"hello")})), ElementsAre(hex("00 01 00 0081 00 00 05 E8329BFD06")));
    EXPECT_THAT(pdusOf(planOf({text(u"a😀")})), ElementsAre(hex("00 01 00 0081 00 08 06 0061D83DDE00")));
    EXPECT_THAT(pdusOf(planOf({})), ElementsAre(hex("00 01 00 0081 00 00 00")));
}

TEST(Text, IsCutAtTheLengthsOfTheStandard) {
    EXPECT_THAT(charactersBySegment(std::u16string(160, u'a')), ElementsAre(160));
    EXPECT_THAT(charactersBySegment(std::u16string(161, u'a')), ElementsAre(153, 8));
    EXPECT_THAT(charactersBySegment(std::u16string(70, u'ж')), ElementsAre(70));
    EXPECT_THAT(charactersBySegment(std::u16string(71, u'ж')), ElementsAre(67, 4));
}

TEST(Text, IsNeverCutWithinAPair) {
    EXPECT_THAT(charactersBySegment(std::u16string(152, u'a') + u"€12345678"), ElementsAre(152, 9));
    EXPECT_THAT(charactersBySegment(std::u16string(66, u'a') + u"😀12345"), ElementsAre(66, 7));
    EXPECT_THAT(toEnglish(planOf({text(std::u16string(152, u'a') + u"€12345678")}).segments[0].endReason),
                HasSubstr("“€”, takes 2 septets"));
}

TEST(Text, RejoinsPairsThatAnotherSenderSplit) {
    // "a" and an escape; then 65 and "b". One fill bit comes before each.
    EXPECT_EQ(contentOf({hex("00 41 00 0081 00 00 09 050003070201 C21B"),
                         hex("00 41 01 0081 00 00 09 050003070202 CA62")}),
              Content{text(u"a€b")});
    EXPECT_EQ(contentOf({part("0003070201", u"a\xD83D"), part("0003070202", u"\xDE00z")}),
              Content{text(u"a😀z")});
}

TEST(Text, ShowsHalfAPairAsAReplacementCharacter) {
    const DecodedMessage received = receive({part("0003070301", u"a\xD83D"), part("0003070303", u"\xDE00z")});
    EXPECT_EQ(plainText(received.message.content), u"a\uFFFD\uFFFDz");
    EXPECT_EQ(problemBitsOf(received.problems), "part-missing half-character@128 half-character@112");
}

TEST(Text, OfTheNextPartSurvivesACutWithinACharacter) {
    Bytes cut = part("0003070201", u"abc");
    cut.pop_back();
    EXPECT_EQ(plainText(receive({cut, part("0003070202", u"def")}).message.content), u"ab\uFFFDdef");
}

TEST(Text, CountsUpTheMessageReferenceAndWidensTheConcatenationReference) {
    const Plan plan =
        planMessage({{.head = {Submit{255}}, .reference = 0x1234}, {}, {text(std::u16string(305, u'a'))}});
    EXPECT_THAT(headersOf(plan), ElementsAre("080412340301", "080412340302", "080412340303"));
    EXPECT_THAT((std::array{plan.segments[0].pdu[2], plan.segments[1].pdu[2], plan.segments[2].pdu[2]}),
                ElementsAre(255, 0, 1));
    EXPECT_EQ(plan.charactersLeft, 151U);
}

TEST(Text, DerivesTheReferenceFromTheContent) {
    const auto header = [](char16_t each) {
        return headersOf(planMessage({.content = {text(std::u16string(200, each))}}));
    };
    EXPECT_EQ(header(u'a'), header(u'a'));
    EXPECT_NE(header(u'a'), header(u'b'));
}

TEST(Text, TakesNationalTablesOnRequestWhereTheySaveASegment) {
    const Content turkish{text(std::u16string(100, u'ğ'))};
    EXPECT_EQ(planOf(turkish).segments.size(), 2U);
    const Plan plan = planOf(turkish, {.alphabet = AlphabetChoice::National});
    EXPECT_THAT(headersOf(plan), ElementsAre("250101"));
    EXPECT_EQ(contentOf(pdusOf(plan)), turkish);
}

TEST(Text, In8BitDataIsLatin1OnlyBesideEmsElements) {
    EXPECT_EQ(contentOf({hex("00 41 00 0081 00 04 07 04 0B020103 E961")}),
              (Content{text(u"é"), object(PredefinedSound{3}), text(u"a")}));
    const Bytes payload = hex("00 01 00 0081 00 04 02 E961");
    EXPECT_EQ(contentOf({payload}), Content{object(BinaryData{{0xE9, 0x61}})});
    EXPECT_THAT(pdusOf(planOf({object(BinaryData{{0xE9, 0x61}})})), ElementsAre(payload));
}

TEST(Formats, HaveABitForEachStyle) {
    const std::vector<std::pair<TextStyle, std::string>> cases{
        {kBold, "03 0102 13"},
        {kItalic, "03 0102 23"},
        {{.underline = true}, "03 0102 43"},
        {{.strikethrough = true}, "03 0102 83"},
        {{.size = FontSize::Large}, "03 0102 07"},
        {{.size = FontSize::Small}, "03 0102 0B"},
        {{.align = TextAlignment::Left}, "03 0102 00"},
        {{.align = TextAlignment::Center}, "03 0102 01"},
        {{.align = TextAlignment::Right}, "03 0102 02"},
        {{.color = TextColor::DarkRed}, "04 0102 03 92"},
        {{.color = TextColor::BrightYellow, .background = TextColor::DarkBlue}, "04 0102 03 6B"},
    };
    for (const auto& [style, digits] : cases)
        expectElements({text(u"a"), text(u"bc", style), text(u"d")}, "0A" + digits);
}

TEST(Formats, CountAnEscapePairAsOneAndASurrogatePairAsTwo) {
    expectElements({text(u"€"), text(u"[b", kBold)}, "0A03 010213");
    expectElements({text(u"😀"), text(u"😀b", kBold)}, "0A03 020313");
}

TEST(Formats, RunOnAcrossAnObject) {
    expectElements({text(u"a", kBold), object(PredefinedSound{1}), text(u"b", kBold)}, "0A03000213 0B020101");
}

TEST(Formats, AreRepeatedInEachSegment) {
    // 11 octets of header take 13 septets and leave 147.
    EXPECT_THAT(headersOf(planOf({text(std::u16string(200, u'a'), kBold)})),
                ElementsAre(unspaced("0003070201 0A03009313"), unspaced("0003070202 0A03003513")));
}

TEST(Formats, OfLengthZeroAreTheDefaultForAllThatFollows) {
    EXPECT_EQ(
        contentOf({part("0003070201 0A03020123 0A03010013", u"abcd"), part("0003070202 0A03010003", u"ef")}),
        (Content{text(u"a"), text(u"b", kBold), text(u"c", kItalic), text(u"de", kBold), text(u"f")}));
}

TEST(Formats, ThatOverlapApplyInTheirOrder) {
    EXPECT_EQ(contentOf({part("0A03000413 0A03010223", u"abcd")}),
              (Content{text(u"a", kBold), text(u"bc", kItalic), text(u"d", kBold)}));
}

TEST(Formats, ThatPassTheTextEndWithIt) {
    const DecodedMessage received = receive({part("0A03010913", u"ab")});
    EXPECT_EQ(received.message.content, (Content{text(u"a"), text(u"b", kBold)}));
    EXPECT_EQ(problemBitsOf(received.problems), "past-the-text@72");
}

}  // namespace
}  // namespace ems::test
