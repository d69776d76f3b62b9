// Elements 14 to 16, against octets worked out from annex E.
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

/// Object 0, after one character.
void expectFormat(const Media& media, const std::string& format, const std::string& data) {
    const std::size_t size = hex(data).size();
    expectElements({text(u"a"), object(media, CodingPreference::Extended)},
                   "14" + toHex(octet(7 + size)) + "00 00" + toHex(octet(size)) + "00" + format + "0001" +
                       data);
}

std::string faultsIn(std::string_view elements) {
    return problemBitsOf(receive({part(elements)}, Explain::Yes).problems);
}

TEST(AnnexE, BitmapsHaveNoFillBitsBetweenRows) {
    expectFormat(Picture{bitmapOf(3, Depth::Mono, {1, 0, 1, 0, 1, 0, 1, 1, 1})}, "02", "03 03 AB80");
    expectFormat(Picture{bitmapOf(3, Depth::Gray, {0, 1, 2, 3, 2, 1})}, "03", "03 02 1B90");
    expectFormat(Picture{bitmapOf(3, Depth::Color, {0b110000, 0b001100, 0b000011})}, "04", "03 01 C0C0C0");
    expectFormat(Picture{bitmapOf(1, Depth::Color, {0b100100, 0b011011})}, "04", "01 02 91B0");
}

TEST(AnnexE, EachFrameStartsOnAnOctet) {
    expectFormat(
        Animation{{bitmapOf(3, Depth::Mono, {1, 0, 1}), bitmapOf(3, Depth::Mono, {0, 1, 0})}, 100, 0}, "06",
        "03 01 02 00 A0 40");
    expectFormat(
        Animation{
            {bitmapOf(5, Depth::Gray, {3, 2, 1, 0, 3}), bitmapOf(5, Depth::Gray, {0, 0, 0, 1, 1})}, 1600, 15},
        "07", "05 01 02 FF E4C0 0140");
    expectFormat(
        Animation{{bitmapOf(1, Depth::Color, {0b111001}), bitmapOf(1, Depth::Color, {0b000110})}, 500, 2},
        "08", "01 01 02 42 E4 18");
}

TEST(AnnexE, OtherFormatsAreTheirOctets) {
    expectFormat(PredefinedSound{9}, "00", "09");
    expectFormat(Melody{"MELODY:c2"}, "01", "4D454C4F44593A6332");
    expectFormat(PredefinedAnimation{14}, "05", "0E");
    expectFormat(VCard{"AB"}, "09", "4142");
    expectFormat(VCalendar{"CD"}, "0A", "4344");
    expectFormat(Midi{{0x4D, 0x54}}, "0C", "4D54");
}

TEST(AnnexE, FillBitsAreIgnored) {
    EXPECT_EQ(contentOf({part("140A 00 0003 00 02 0000 0301 BF")}),
              Content{object(Picture{bitmapOf(3, Depth::Mono, {1, 0, 1})})});
}

TEST(ExtendedObject, HasItsOwnFlagsAndAReferenceOfItsOwn) {
    expectElements({Object{VCard{"A"}, true}, Object{VCard{"B"}, false, false}},
                   "1408 00 0001 02 09 0000 41  1408 01 0001 01 09 0000 42");
}

TEST(ExtendedObject, SpansSegmentsUnderA16BitReferenceWithItsHeadOnlyOnce) {
    // 139 octets, less 6 for concatenation and 2 for the element, leave 131: the head and 124 of data.
    const Content content{object(VCard{std::string(200, 'A')}), text(u"z")};
    const Plan plan = planOf(content, {.compress = false});
    EXPECT_THAT(headersOf(plan),
                ElementsAre(unspaced("0804 0007 02 01  1483 00 00C8 00 09 0000" + repeated("41", 124)),
                            unspaced("0804 0007 02 02  144C" + repeated("41", 76))));
    EXPECT_EQ(contentOf(pdusOf(plan)), content);
}

TEST(ExtendedObject, HasItsPositionInTheWholeText) {
    EXPECT_THAT(headersOf(planOf({text(std::u16string(300, u'a')), object(VCard{"A"})})).back(),
                testing::EndsWith(unspaced("1408 00 0001 00 09 012C 41")));
}

TEST(ExtendedObject, IsReusedWhenItOccursAgain) {
    expectElements({object(VCard{"A"}), text(u"ab"), object(VCard{"A"})},
                   "1408 00 0001 00 09 0000 41  1503 00 0002");
}

TEST(ExtendedObject, TakesOverARepeatedBasicPictureOnlyToSaveASegment) {
    const ContentItem small = object(Picture{RandomGenerator(1).bitmap(16, 16, Depth::Mono)});
    EXPECT_THAT(headersOf(planOf(Content(3, small))), ElementsAre(testing::StartsWith("1121")));
    // Two stay basic, beside one extended object and its reuse: 35 + 35 + 43 + 5 octets.
    EXPECT_THAT(headersOf(planOf(Content(4, small))),
                ElementsAre(testing::MatchesRegex("(1121.{66}){2}1429.{82}1503000000")));
}

TEST(Compression, IsUsedWhereItSavesASegment) {
    // A block of 8 + 4 literals and six slices (4, 8, 16, 32, 63, 63) give the 190 letters in 25 octets.
    const Content content{object(VCard{std::string(190, 'A')})};
    const Plan plan = planOf(content);
    ASSERT_EQ(plan.segments.size(), 1U);
    const Bytes header = hex(headersOf(plan)[0]);
    EXPECT_EQ(toHex(ByteSpan(header).first(5)), unspaced("161C 00 0019"));
    EXPECT_EQ(toHex(ByteSpan(header).subspan(6, 8)), unspaced("14 00 00BE 00 09 0000"));
    EXPECT_EQ(contentOf(pdusOf(plan)), content);
    EXPECT_EQ(planOf(content, {.compress = false}).segments.size(), 2U);
    EXPECT_THAT(headersOf(planOf({object(VCard{std::string(100, 'A')})})),
                ElementsAre(testing::StartsWith("14")));
}

TEST(Compression, HoldsObjectsAndReusesBehindTheirIdentifiersAcrossSegments) {
    // 11 literals, a slice of 3 from 3 back, 4 literals; the cut falls within the slice descriptor.
    EXPECT_EQ(contentOf({part("080400070201 1610 00 0013  8B 14 05 0006 00 09 0001 414243  06", u"x"),
                         part("080400070202 1606 03  84 15 05 0002", u"y")}),
              (Content{text(u"x"), object(VCard{"ABCABC"}), text(u"y"), object(VCard{"ABCABC"})}));
}

TEST(BadExtendedObject, HasAProblemAtTheBitThatCausesIt) {
    EXPECT_EQ(faultsIn("1503 09 0000"), "no-such-object@72");
    EXPECT_EQ(faultsIn("1403 000001"), "stream-head@72");
    EXPECT_EQ(faultsIn("1408 00 0002 00 09 0000 41"), "stream-short@88");
    EXPECT_EQ(faultsIn("1409 00 0001 00 09 0000 4142"), "stream-excess@152");
    EXPECT_EQ(faultsIn("140A 00 0003 00 02 0000 0909 FF"), "extended-size@144");
    EXPECT_EQ(faultsIn("1409 00 0002 00 02 0000 0009"), "empty-bitmap@144");
    EXPECT_EQ(faultsIn("1408 00 0001 00 09 0005 41"), "past-the-text@88");
}

TEST(BadExtendedObject, OfAnUnknownFormatIsKeptAndSentAgain) {
    const DecodedMessage received = receive({part("1409 00 0002 00 77 0000 ABCD")});
    EXPECT_EQ(problemBitsOf(received.problems), "unknown-format@144");
    EXPECT_THAT(headersOf(planMessage(received.message)),
                ElementsAre(unspaced("1409 00 0002 00 77 0000 ABCD")));
}

TEST(BadStream, HasAProblemAtTheBitThatCausesIt) {
    EXPECT_EQ(faultsIn("1607 00 0004 8114 0602"), "slice-before-start@135");
    EXPECT_EQ(faultsIn("1607 00 0004 8114 0600"), "slice-before-start@135");
    EXPECT_EQ(faultsIn("1605 01 0002 8114"), "unknown-compression@92");
    EXPECT_EQ(faultsIn("1606 00 0003 820B00"), "foreign-in-stream@120");
    EXPECT_EQ(faultsIn("1605 00 0002 810B"), "foreign-in-stream@120");
    EXPECT_EQ(faultsIn("1605 00 0002 8114"), "object-past-stream@120");
    EXPECT_EQ(faultsIn("160D 00 000A 89 14 00 0009 00 09 0000 41"), "object-past-stream@120");
    EXPECT_EQ(faultsIn("1605 00 0002 8514"), "cut-short@128");
}

TEST(BadStream, ThatUnpacksPastTheLimitIsStopped) {
    // A picture of 255×255 colour pixels, of which only the sizes arrive, and 208 reuses of it.
    const std::string reuses = repeated("1503000000", 26);
    std::vector<Bytes> pdus{part("080400070A01 1409 00 BE83 00 04 0000 FFFF")};
    for (int sequence = 3; sequence <= 10; ++sequence)
        pdus.push_back(part("080400070A" + toHex(octet(sequence)) + reuses));
    const DecodedMessage received = receive(pdus);
    EXPECT_THAT(idsOf(received.problems), testing::Contains("unpacks-too-large").Times(1));
    EXPECT_LT(received.message.content.size(), 200U);
}

}  // namespace
}  // namespace ems::test
