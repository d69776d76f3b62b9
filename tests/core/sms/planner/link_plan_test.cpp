// Hyperlinks as they are written (9.2.3.24.12).
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

std::u16string sentText(const Plan& plan) {
    std::u16string all;
    for (const Segment& segment : plan.segments)
        all += plan.codec.decode(readPdu(segment.pdu, {.smsc = true}).pdu->userData.body);
    return all;
}

TEST(PlannedLink, IsTitleSpaceAndUrlWithTheNumberOfItsFirstCharacter) {
    const Plan plan = planOf({text(u"S€e "), object(Link{u"us", u"a.example"}), text(u"!")});
    EXPECT_THAT(headersOf(plan), ElementsAre(unspaced("2104 0005 02 09")));
    EXPECT_EQ(sentText(plan), u"S€e us a.example!");
}

TEST(PlannedLink, CountsForLaterPositionsAndBreaksAStyle) {
    const Plan plan = planOf({text(u"a", kBold), object(Link{u"T", u"u.x"}), text(u"b", kBold),
                              object(PredefinedSound{1}), object(VCard{"A"})});
    EXPECT_THAT(
        headersOf(plan),
        ElementsAre(unspaced("0A03000113 2104 0002 01 03 0A03060113 0B020701 1408 00 0001 00 09 0007 41")));
    EXPECT_EQ(plan.choices.back().position, 4U);
}

TEST(PlannedLink, CountsInTheWholeMessageAndMayBeCut) {
    const std::u16string url(255, u'u');
    const Plan plan = planOf({text(std::u16string(290, u'a')), object(Link{u"T", url})});
    EXPECT_EQ(headersOf(plan).at(1), unspaced("0003070402 2104 0123 01 FF"));
    EXPECT_TRUE(sentText(plan).ends_with(u"aT " + url));
}

TEST(PlannedLink, CountsForTheAlphabet) {
    const Content content{text(u"a"), object(Link{u"ж", u"u.x"})};
    EXPECT_EQ(planOf(content).codec.alphabet(), Alphabet::Ucs2);
    EXPECT_THAT(problemTextOf(planOf(content, {.alphabet = AlphabetChoice::Gsm7}).problems),
                HasSubstr("position 1: error: “ж”"));
}

TEST(PlannedLink, IsRefusedWhereItCannotBeSent) {
    const auto refusal = [](Object link, std::string_view profile = "extended") {
        return problemBitsOf(planOf({std::move(link)}, optionsFor(profile)).problems);
    };
    EXPECT_EQ(refusal({Link{u"T", u"u"}}), "");
    EXPECT_EQ(refusal({Link{u"T", u"u"}}, "basic"), "no-links");
    EXPECT_EQ(refusal({Link{u"T", u"u"}}, "plain"), "no-links");
    EXPECT_EQ(refusal({Link{u"T", u""}}), "link-without-url");
    EXPECT_EQ(refusal({Link{std::u16string(256, u'T'), u"u"}}), "link-too-long");
    EXPECT_EQ(refusal({Link{u"\xD83D", u"u"}}), "half-surrogate");
    EXPECT_EQ(refusal({Link{u"T", u"u"}, true}), "link-flags");
}

}  // namespace
}  // namespace ems::test
