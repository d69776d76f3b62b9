#include "tests/core/ems/wire.h"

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

TEST(Strategies, RefuseAStreamThatNoCompressionCanFit) {
    Content content;
    for (int number = 0; number < 24; ++number)
        content.push_back(object(OpaqueObject{octet(0x20 + number), Bytes(50'000)}));
    EXPECT_EQ(idsOf(planOf(content).problems), std::vector<std::string>{"too-many-segments"});
}

TEST(Strategies, ElementsOfAnExtendedObjectSayWhatTheyCarry) {
    const Received received = receive(
        pdusOf(planOf({object(Picture{Bitmap(30, 20, Depth::Gray)})}, {.compress = false})), Explain::Yes);
    const auto meaningIn = [&](std::size_t index) {
        const DecodedPdu& pdu = received.parts.at(index);
        return english(fieldAt(pdu.fields, pdu.layout.elements.back())->meaning);
    };
    EXPECT_EQ(meaningIn(0), "Picture, 30×20, 4 greys");
    EXPECT_EQ(meaningIn(1), "Continued: Picture, 30×20, 4 greys");
}

}  // namespace
}  // namespace ems::test
