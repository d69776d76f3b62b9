#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

std::vector<Iei> objectElementsOf(const Plan& plan) {
    std::vector<Iei> found;
    for (const Segment& segment : plan.segments) {
        const DecodedPdu decoded = readPdu(segment.pdu);
        for (const Element& element : decoded.pdu->userData.header)
            if (isEms(ieiOf(element)))
                found.push_back(ieiOf(element));
    }
    return found;
}

TEST(Strategies, CutAPictureToSaveASegmentButLeaveThePredefinedBasic) {
    const Plan plan = planOf({text(std::u16string(50, u'a')), object(Picture{Bitmap(32, 32, Depth::Mono)}),
                              object(PredefinedSound{1}), text(std::u16string(50, u'b'))},
                             {.compress = false});
    EXPECT_EQ(plan.segments.size(), 2U);
    EXPECT_EQ(objectElementsOf(plan),
              (std::vector{Iei::ExtendedObject, Iei::ExtendedObject, Iei::PredefinedSound}));
}

TEST(Strategies, SendAnObjectEarlyIntoTheRoomThatABlockLeaves) {
    // In order, the 4 octets of text and 49 of the card would need a third segment.
    const ContentItem picture = object(Picture{Bitmap(32, 24, Depth::Mono)}, CodingPreference::Basic);
    const Plan plan =
        planOf({picture, picture, text(u"abcd"), object(VCard{std::string(40, 'A')})}, {.compress = false});
    ASSERT_EQ(plan.segments.size(), 2U);
    EXPECT_THAT(headersOf(plan)[0],
                testing::EndsWith(unspaced("141E 00 0028 00 09 0004" + repeated("41", 23))));
    EXPECT_EQ(toEnglish(plan.segments[0].endReason), "Full: the contact card goes on for 17 more octets.");
}

TEST(Strategies, NarrowAStripToTheRoomLeftOnlyToSaveASegment) {
    // Beside 5 octets of concatenation, a segment has 134 for elements. A column of 8 pixels takes 10.
    const auto widthsAfter = [](std::size_t characters) {
        const Content content{text(std::u16string(characters, u'a')),
                              Object{Picture{Bitmap(136, 10, Depth::Mono)}, true}};
        const DecodedMessage received = readBack(planOf(content, optionsFor("basic")));
        EXPECT_EQ(received.message.content, content);
        std::vector<int> widths;
        for (const DecodedPdu& part : received.parts)
            if (const auto* strip = part.pdu->userData.find<BasicObject>())
                widths.push_back(strip->width);
        return widths;
    };
    EXPECT_THAT(widthsAfter(80), ElementsAre(40, 96));
    EXPECT_THAT(widthsAfter(100), ElementsAre(96, 40));
}

TEST(Strategies, RefuseAStreamThatNoCompressionCanFit) {
    Content content;
    for (int number = 0; number < 24; ++number)
        content.push_back(object(OpaqueObject{octet(0x20 + number), Bytes(50'000)}));
    EXPECT_EQ(idsOf(planOf(content).problems), std::vector<std::string>{"too-many-segments"});
}

TEST(Strategies, ElementsOfAnExtendedObjectSayWhatTheyCarry) {
    const DecodedMessage received = receive(
        pdusOf(planOf({object(Picture{Bitmap(30, 20, Depth::Gray)})}, {.compress = false})), Explain::Yes);
    const auto meaningIn = [&](std::size_t index) {
        const DecodedPdu& pdu = received.parts.at(index);
        return toEnglish(fieldAt(pdu.fields, pdu.layout.elements.back())->meaning);
    };
    EXPECT_EQ(meaningIn(0), "Picture, 30×20, 4 greys");
    EXPECT_EQ(meaningIn(1), "Continued: Picture, 30×20, 4 greys");
}

}  // namespace
}  // namespace ems::test
