// Elements 0B to 13 and 17.
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

Bitmap withCorners(int width, int height) {
    Bitmap bitmap(width, height, Depth::Mono);
    bitmap.set(0, 0, 1);
    bitmap.set(width - 1, height - 1, 1);
    return bitmap;
}

std::string corners(std::size_t octets) {
    return "80" + repeated("00", octets - 2) + "01";
}

TEST(BasicObjects, PredefinedOnesFollowTheExampleOfTheStandard) {
    expectElements({text(u"This is a"), object(PredefinedSound{5}), text(u" message with two d"),
                    object(PredefinedSound{7}), text(u"ifferent sounds.")},
                   "0B02 09 05  0B02 1C 07");
    expectElements({text(u"a€b"), object(PredefinedAnimation{14})}, "0D02 03 0E");
}

TEST(BasicObjects, PicturesTakeTheElementOfTheirSize) {
    expectElements({text(u"Hi"), object(Picture{withCorners(16, 16)})}, "1121 02" + corners(32));
    expectElements({object(Picture{withCorners(32, 32)})}, "1081 00" + corners(128));
    expectElements({object(Picture{withCorners(24, 2)})}, "1209 00 03 02" + corners(6));
}

TEST(BasicObjects, AnimationsHaveFourFrames) {
    for (const auto& [side, head] : {std::pair(8, "0F21 00"), std::pair(16, "0E81 00")}) {
        const Bitmap white(side, side, Depth::Mono);
        const auto octets = static_cast<std::size_t>(side * side / 8);
        expectElements({object(Animation{.frames = {white, withCorners(side, side), white, white}})},
                       head + repeated("00", octets) + corners(octets) + repeated("00", 2 * octets));
    }
}

TEST(BasicObjects, AMelodyIsSentAsItsText) {
    expectElements({text(u"a"), object(Melody{"MELODY:c2"})}, "0C0A 01 4D454C4F44593A6332");
}

TEST(BasicObjects, HavePositionsWithinTheirOwnSegment) {
    const Content content{text(std::u16string(160, u'a')), object(PredefinedSound{2})};
    EXPECT_THAT(headersOf(planOf(content)), ElementsAre("0003070201", unspaced("0003070202 0B020702")));
    EXPECT_EQ(contentOf(pdusOf(planOf(content))), content);
}

TEST(BasicObjects, AreSortedByPositionAndKeptOutOfSurrogatePairs) {
    EXPECT_EQ(contentOf({part("0B020301 0B020102", u"😀a")}),
              (Content{text(u"😀"), object(PredefinedSound{2}), text(u"a"), object(PredefinedSound{1})}));
}

TEST(Indicators, PrecedeTheirObjectAndCountThePrompt) {
    expectElements({Object{PredefinedSound{1}, true}, object(PredefinedSound{2})},
                   "130101 0B020001 0B020002");
    expectElements({Object{PredefinedSound{1}, false, false}, object(PredefinedSound{2})},
                   "17020101 0B020001 0B020002");
    expectElements({Object{PredefinedSound{1}, true, false}}, "17020201 130101 0B020001");
}

TEST(Indicators, ADistributionOfZeroHoldsUntilTheNext) {
    EXPECT_EQ(
        contentOf({part("0003070201 17020001 0B020001"), part("0003070202 0B020002 17020000 0B020003")}),
        (Content{Object{PredefinedSound{1}, false, false}, Object{PredefinedSound{2}, false, false},
                 object(PredefinedSound{3})}));
}

TEST(Indicators, APromptDoesNotPassOverAnObjectOfAnotherKind) {
    const DecodedMessage received = receive({part("130101 1A00 0B020001")});
    EXPECT_EQ(received.message.content, Content{object(PredefinedSound{1})});
    EXPECT_EQ(problemBitsOf(received.problems), "prompt-unmet@72");
}

TEST(Strips, CarryAWidePictureUnderAPrompt) {
    // 134 octets of room, less 3 for the prompt and 5 for the element, hold 3 columns of 40 rows.
    const Bitmap wide = withCorners(40, 40);
    const Plan plan = planOf({object(Picture{wide})}, optionsFor("basic"));
    EXPECT_THAT(headersOf(plan),
                ElementsAre(unspaced("0003070201 130102 127B 00 03 28 80" + repeated("00", 119)),
                            unspaced("0003070202 1253 00 02 28" + repeated("00", 79) + "01")));
    EXPECT_THAT(idsOf(plan.problems), ElementsAre("basic-pieces"));
    EXPECT_EQ(contentOf(pdusOf(plan)), (Content{Object{Picture{wide}, true}}));
}

TEST(Strips, OfUnequalHeightStayApart) {
    EXPECT_EQ(contentOf({part("130102 1204000101FF 1205000102FFFF")}).size(), 2U);
}

TEST(Strips, WithOneLostAreMarkedAsDamaged) {
    const Bitmap wide = RandomGenerator(1).bitmap(72, 40, Depth::Mono);
    const DecodedMessage received =
        receive(without(pdusOf(planOf({object(Picture{wide})}, optionsFor("basic"))), 2));
    EXPECT_EQ(received.message.content, (Content{Object{Picture{wide.cropped(0, 0, 48, 40)}, true, true,
                                                        CodingPreference::Auto, true}}));
}

TEST(BasicProfile, PadsAPictureToAMultipleOfEightAndSaysSo) {
    const Plan plan = planOf({object(Picture{bitmapOf(3, Depth::Mono, {1, 0, 1})})}, optionsFor("basic"));
    EXPECT_THAT(headersOf(plan), ElementsAre("1204000101A0"));
    EXPECT_THAT(idsOf(plan.problems), ElementsAre("basic-width"));
}

TEST(UnknownElements, AreKeptAndSentAgain) {
    const DecodedMessage received = receive({part("8002ABCD", u"ж")});
    EXPECT_THAT(pdusOf(planMessage(received.message)), ElementsAre(part("8002ABCD", u"ж")));
}

}  // namespace
}  // namespace ems::test
