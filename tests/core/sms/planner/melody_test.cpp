// Melodies that one element cannot hold, and those that are not iMelody.
#include "core/content/melody/imelody.h"
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

std::vector<melody::MelodyBlock> notesOf(const Object& object) {
    return melody::readIMelody(std::get<Melody>(object.media).imelody).value().blocks;
}

std::vector<std::string> piecesOf(const DecodedMessage& received) {
    std::vector<std::string> pieces;
    for (const DecodedPdu& pdu : received.parts)
        for (const Element& element : pdu.pdu->userData.header)
            if (const auto* sound = std::get_if<BasicObject>(&element))
                pieces.emplace_back(asText(sound->data));
    return pieces;
}

std::string soundElement(std::string_view imelody) {
    return "0C" + toHex(octet(imelody.size() + 1)) + "00" + toHex(asBytes(imelody));
}

TEST(LongMelody, IsAnExtendedObjectWhereTheProfileHasThem) {
    const Plan plan = planOf({object(Melody{RandomGenerator(1).melody(31)})});
    EXPECT_THAT(headersOf(plan), ElementsAre(testing::StartsWith("1488")));
    EXPECT_THAT(toEnglish(plan.choices[0].description), HasSubstr("holds 128 octets here, not 129"));
}

TEST(LongMelody, GoesAsValidPiecesUnderAPromptAndIsJoinedAgain) {
    for (int variant = 0; variant < 32; ++variant) {
        const bool pinned = (variant & 1) != 0;
        const Object given{Melody{RandomGenerator(variant).melody(40 + 5 * variant)}, (variant & 2) != 0,
                           (variant & 4) != 0, pinned ? CodingPreference::Basic : CodingPreference::Auto};
        Message message{{.wideReference = (variant & 8) != 0},
                        optionsFor(pinned ? "extended" : "basic"),
                        {text(u"a"), given, text(u"b")}};
        if ((variant & 16) != 0)
            message.envelope.ports = Ports{1, 2};
        const Plan plan = planMessage(message);
        ASSERT_THAT(idsOf(plan.problems), ElementsAre("basic-pieces"));
        const DecodedMessage received = readBack(plan);
        EXPECT_EQ(problemTextOf(received.problems), "");
        for (const std::string& piece : piecesOf(received))
            EXPECT_TRUE(piece.size() <= 128 && melody::readIMelody(piece)) << piece;
        ASSERT_EQ(received.message.content.size(), 3U);
        EXPECT_TRUE(notesOf(objectAt(received, 1)) == notesOf(given));
        EXPECT_TRUE(objectAt(received, 1).prompt);
        EXPECT_EQ(objectAt(received, 1).forward, given.forward);
    }
}

TEST(LongMelody, IsSplitForTheRoomBesideOtherElements) {
    const Object given{Melody{RandomGenerator(1).melody(30)}};
    Message message{{}, optionsFor("basic"), {given}};
    EXPECT_THAT(piecesOf(readBack(planMessage(message))), ElementsAre(std::get<Melody>(given.media).imelody));
    message.envelope.elements = {{RawElement{Iei{0x80}, Bytes(20)}}};
    const DecodedMessage received = readBack(planMessage(message));
    EXPECT_EQ(piecesOf(received).size(), 2U);
    EXPECT_TRUE(notesOf(objectAt(received, 0)) == notesOf(given));
}

TEST(LongMelody, SaysWhatItLeavesOut) {
    const Plan plan =
        planOf({object(Melody{"NAME:" + std::string(130, 'n') + "\r\nMELODY:c2d2"})}, optionsFor("basic"));
    EXPECT_THAT(idsOf(plan.problems), ElementsAre("basic-melody-respelt", "melody-header-left-out"));
    EXPECT_THAT(headersOf(plan), ElementsAre(testing::StartsWith("0C")));
}

TEST(LongMelody, ThatCannotBeSplitIsRefusedWithTheCause) {
    const Plan endless =
        planOf({object(Melody{"MELODY:(" + repeated("c2d3e1", 30) + "@0)"})}, optionsFor("basic"));
    EXPECT_THAT(endless.segments, IsEmpty());
    EXPECT_THAT(problemTextOf(endless.problems),
                HasSubstr("In line 1, column 8 of the melody: An endless repeat"));
    EXPECT_THAT(problemTextOf(
                    planOf({object(Melody{RandomGenerator(1).melody(9000)})}, optionsFor("basic")).problems),
                HasSubstr("the limit is 254"));
}

TEST(MelodyPieces, OfAnotherSenderAreJoinedUnlessTheirTempoDiffers) {
    EXPECT_EQ(contentOf({part("130102" + soundElement("MELODY:c2") + soundElement("MELODY:d3"))}),
              (Content{Object{Melody{"MELODY:c2d3"}, true}}));
    EXPECT_EQ(
        contentOf({part("130102" + soundElement("MELODY:c2") + soundElement("BEAT:60\r\nMELODY:d3"))}).size(),
        2U);
    EXPECT_EQ(contentOf({part(soundElement("MELODY:c2") + soundElement("MELODY:d3"))}).size(), 2U);
}

TEST(MelodyPieces, WithOneLostAreMarkedAsDamaged) {
    const DecodedMessage received = receive(
        without(pdusOf(planOf({object(Melody{RandomGenerator(1).melody(80)})}, optionsFor("basic"))), 1));
    EXPECT_EQ(received.message.content.size(), 1U);
    EXPECT_TRUE(objectAt(received, 0).damaged);
}

TEST(InvalidMelody, StaysAsItsBytesWithAWarningBothWays) {
    const Melody invalid{"BEAT:120\r\nMELODY:c2x9"};
    for (const CodingPreference coding : {CodingPreference::Basic, CodingPreference::Extended}) {
        const Plan plan = planOf({text(u"a"), object(invalid, coding)});
        const DecodedMessage received = readBack(plan);
        EXPECT_EQ(received.message.content, (Content{text(u"a"), object(invalid)}));
        for (const Problems& problems : {plan.problems, received.problems})
            EXPECT_THAT(problemTextOf(problems),
                        HasSubstr("warning: The melody is not valid iMelody, and stays as its bytes. In line "
                                  "2, column 10 of the melody: Expected"));
        EXPECT_EQ(plan.problems.at(0).place.position, 1U);
        EXPECT_EQ(problemBitsOf(received.problems), "invalid-melody@72");
    }
}

}  // namespace
}  // namespace ems::test
