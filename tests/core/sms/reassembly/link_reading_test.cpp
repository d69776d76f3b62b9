// Hyperlinks on their way back (9.2.3.24.12).
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

const ContentItem kHomeLink = object(Link{u"Home", u"a.b"});

TEST(LinkReading, TakesTitleSpaceAndUrlOutOfTheText) {
    const DecodedMessage received = receive({part("2104 0004 04 03", u"Go Home a.b!")});
    EXPECT_EQ(received.message.content, (Content{text(u"Go "), kHomeLink, text(u"!")}));
    EXPECT_THAT(received.message.envelope.elements, IsEmpty());
    EXPECT_EQ(contentOf({part("2104 0001 00 03", u" a.b")}), Content{object(Link{u"", u"a.b"})});
}

TEST(LinkReading, AcceptsAPositionThatCountsFromZero) {
    EXPECT_EQ(contentOf({part("2104 0003 04 03", u"Go Home a.b")}), (Content{text(u"Go "), kHomeLink}));
    EXPECT_EQ(contentOf({part("2104 0000 04 03", u"Home a.b")}), Content{kHomeLink});
}

TEST(LinkReading, KeepsItsNeighboursInPlace) {
    EXPECT_EQ(
        contentOf({part("2104 0009 04 03  2104 0001 04 03  0B02 0801  0B02 0002  0A03 100113  0B02 1003",
                        u"Home a.bHome a.bxy")}),
        (Content{object(PredefinedSound{2}), kHomeLink, object(PredefinedSound{1}), kHomeLink,
                 object(PredefinedSound{3}), text(u"x", kBold), text(u"y")}));
}

TEST(LinkReading, TiesItsElementAndItsCharactersToOnePosition) {
    const DecodedMessage received = receive(
        {part("0003 070201 2104 0002 04 03", u"xHom"), part("0003 070202 2104 0002 04 03", u"e a.by")},
        Explain::Yes);
    ASSERT_EQ(received.message.content, (Content{text(u"x"), kHomeLink, text(u"y")}));
    EXPECT_THAT(received.partStarts, ElementsAre(0, 2));
    std::array<std::size_t, 3> bits{};
    for (const ContentOrigin& origin : received.origins) {
        EXPECT_EQ(origin.content.end, origin.content.begin + 1);
        EXPECT_EQ(origin.kind == ContentOrigin::Kind::Object, origin.content.begin == 1);
        bits.at(origin.content.begin) += origin.place.bits.bits;
    }
    EXPECT_THAT(bits, ElementsAre(16, 6 * 8 + 8 * 16, 16));
}

TEST(LinkReading, LeavesWhatIsNoPlainLinkAsTextWithItsElement) {
    const std::map<std::string, std::string> cases{{"2104 0001 02 03", "link-mismatch@72"},
                                                   {"2104 0001 04 04", "link-mismatch@72"},
                                                   {"2104 FFFF 04 03", "link-mismatch@72"},
                                                   {"2104 0001 04 00", "link-mismatch@72"},
                                                   {"2104 0001 04 03 0A03 060113", "link-decorated@72"},
                                                   {"2104 0001 04 03 0B02 0201", "link-decorated@72"}};
    for (const auto& [elements, problems] : cases) {
        const DecodedMessage received = receive({part(elements, u"Home a.b")});
        EXPECT_EQ(problemBitsOf(received.problems), problems);
        EXPECT_EQ(plainText(received.message.content), u"Home a.b");
        EXPECT_EQ(ieiOf(received.message.envelope.elements.at(0).element), Iei::Hyperlink);
    }
    EXPECT_EQ(problemBitsOf(receive({part("2104 0001 04 03 2104 0002 03 03", u"Home a.b")}).problems),
              "link-overlap@120");
    EXPECT_THAT(idsOf(receive({part("0003 070202 2104 0001 04 03", u"Home a.b")}).problems),
                ElementsAre("part-missing", "link-behind-gap"));
}

}  // namespace
}  // namespace ems::test
