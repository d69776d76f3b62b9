// Sorting PDUs into messages, and what is left of a message with parts missing.
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

Bytes numbered(int reference, int total, int sequence, std::u16string_view characters) {
    return part("0003" + toHex(Bytes{octet(reference), octet(total), octet(sequence)}), characters);
}

std::vector<std::string> textsOf(const std::vector<Bytes>& pdus) {
    std::vector<std::string> texts;
    for (const DecodedMessage& received : receiveAll(pdus))
        texts.push_back(toUtf8(plainText(received.message.content)));
    return texts;
}

Bytes cutBy(Bytes pdu, std::size_t octets) {
    pdu.resize(pdu.size() - octets);
    return pdu;
}

TEST(Reassembly, TakesPartsInAnyOrderAlsoWithReferenceZero) {
    std::vector<Bytes> pdus{numbered(0, 4, 1, u"a"), numbered(0, 4, 2, u"b"), numbered(0, 4, 3, u"c"),
                            numbered(0, 4, 4, u"d")};
    do
        EXPECT_EQ(contentOf(pdus), Content{text(u"abcd")});
    while (std::ranges::next_permutation(pdus).found);
}

TEST(Reassembly, LeavesDuplicatesAsideWhereverTheyCome) {
    const Bytes first = numbered(7, 2, 1, u"a");
    const Bytes second = numbered(7, 2, 2, u"b");
    std::vector<Bytes> pdus{first, first, first, second, second};
    do {
        const DecodedMessage received = receive(pdus);
        EXPECT_EQ(received.message.content, Content{text(u"ab")});
        EXPECT_THAT(problemTextOf(received.problems), HasSubstr("Ignored 3 duplicate parts"));
    } while (std::ranges::next_permutation(pdus).found);
}

TEST(Reassembly, PrefersAWholeCopyAndStillReportsTheCutOne) {
    const Bytes whole = numbered(7, 2, 1, u"abc");
    const Bytes second = numbered(7, 2, 2, u"d");
    for (const auto& pdus :
         {std::vector{cutBy(whole, 2), whole, second}, std::vector{whole, second, cutBy(whole, 2)}}) {
        const DecodedMessage received = receive(pdus);
        EXPECT_EQ(received.message.content, Content{text(u"abcd")});
        EXPECT_THAT(idsOf(received.problems), ElementsAre("user-data-cut-short", "duplicate-parts"));
    }
}

TEST(Reassembly, DoesNotTakeACutPartOfAnotherMessageForACopy) {
    EXPECT_THAT(textsOf({numbered(7, 2, 1, u"ab"), numbered(7, 2, 2, u"c"),
                         cutBy(numbered(7, 2, 1, u"xyz"), 2), numbered(7, 2, 2, u"!")}),
                ElementsAre("abc", "xy!"));
}

TEST(Reassembly, KeepsInterleavedMessagesApartInOrderOfFirstAppearance) {
    const Bytes otherAddress = hex("00 41 00 0181F5 00 08 08 050003010202 0071");
    EXPECT_THAT(textsOf({numbered(2, 2, 2, u"y"), numbered(1, 2, 1, u"a"), otherAddress, part("", u"single"),
                         numbered(1, 3, 2, u"n"), part("080400010202", u"w"), numbered(1, 2, 2, u"b"),
                         numbered(2, 2, 1, u"x")}),
                ElementsAre("xy", "ab", "q", "single", "n", "w"));
}

TEST(Reassembly, StartsANewMessageWhenAReferenceComesRound) {
    const Bytes same = numbered(7, 2, 1, u"a");
    EXPECT_THAT(textsOf({same, numbered(7, 2, 2, u"b"), same, numbered(7, 2, 2, u"c")}),
                ElementsAre("ab", "ac"));
    EXPECT_THAT(textsOf({same, numbered(7, 2, 1, u"x"), numbered(7, 2, 2, u"y")}), ElementsAre("a", "xy"));
}

TEST(Reassembly, ReadsTheOthersBesideAnUnreadablePdu) {
    const auto all = receiveAll({numbered(7, 2, 1, u"a"), hex("00 01"), numbered(7, 2, 2, u"b")});
    ASSERT_EQ(all.size(), 2U);
    EXPECT_EQ(all[0].message.content, Content{text(u"ab")});
    EXPECT_FALSE(all[1].readable());
    EXPECT_EQ(all[1].problems.at(0).place.line, 2U);
}

TEST(MissingParts, AreGapsAtTheirPlace) {
    const DecodedMessage received = receive({numbered(7, 6, 5, u"cd"), numbered(7, 6, 2, u"ab")});
    EXPECT_THAT(received.gaps,
                ElementsAre(MissingParts{0, 1, 1}, MissingParts{2, 3, 4}, MissingParts{4, 6, 6}));
    EXPECT_THAT(received.missing(), ElementsAre(1, 3, 4, 6));
    EXPECT_FALSE(hasError(received.problems));
}

/// 2 + 400 octets of data: 124 in the first part, then 131, 131 and 16.
Bitmap fourParts(unsigned seed) {
    return RandomGenerator(seed).bitmap(8, 200, Depth::Gray);
}

ContentItem withWhite(const Bitmap& bitmap, std::ptrdiff_t from, std::ptrdiff_t to) {
    Bytes packed = packPixels(bitmap);
    std::fill(packed.begin() + from, packed.begin() + to, 0xFF);
    return Object{.media = Picture{unpackPixels(packed, bitmap.width(), bitmap.height(), bitmap.depth())},
                  .damaged = true};
}

TEST(MissingParts, LeaveAWhiteBandInAnExtendedPicture) {
    const Bitmap bitmap = fourParts(1);
    const std::vector<Bytes> pdus =
        pdusOf(planOf({object(Picture{bitmap}), text(u"end"), object(VCard{"BEGIN:"})}));
    ASSERT_EQ(pdus.size(), 4U);
    const DecodedMessage received = receive(without(pdus, 1));
    EXPECT_EQ(received.message.content,
              (Content{withWhite(bitmap, 122, 253), text(u"end"), object(VCard{"BEGIN:"})}));
    EXPECT_THAT(idsOf(received.problems), ElementsAre("part-missing", "damaged-object"));
    EXPECT_EQ(receive(without(pdus, 3)).message.content, Content{withWhite(bitmap, 384, 400)});

    const DecodedMessage headless = receive(without(pdus, 0));
    EXPECT_EQ(headless.message.content, (Content{text(u"end"), object(VCard{"BEGIN:"})}));
    EXPECT_THAT(idsOf(headless.problems), ElementsAre("part-missing", "object-start-missing"));
}

TEST(MissingParts, AHeaderThatIsCutShortCountsAsOne) {
    const Bitmap bitmap = fourParts(1);
    std::vector<Bytes> pdus = pdusOf(planOf({object(Picture{bitmap})}));
    pdus[2] = cutBy(pdus[2], 50);
    EXPECT_EQ(receive(pdus).message.content, Content{withWhite(bitmap, 253, 384)});
}

TEST(MissingParts, DoNotGiveOneObjectTheEndOfTheNext) {
    // The fourth part ends the first picture and starts the second, whose last 8 octets are in the fifth.
    const Bitmap first = fourParts(1);
    std::vector<Bytes> pdus = pdusOf(
        planOf({object(Picture{first}), object(Picture{RandomGenerator(2).bitmap(8, 56, Depth::Gray)})}));
    ASSERT_EQ(pdus.size(), 5U);
    const DecodedMessage lost = receive(without(pdus, 3));
    EXPECT_EQ(lost.message.content, Content{withWhite(first, 384, 400)});
    EXPECT_THAT(idsOf(lost.problems), ElementsAre("part-missing", "damaged-object", "object-start-missing"));

    pdus[3] = cutBy(pdus[3], 5);
    const DecodedMessage cut = receive(pdus);
    EXPECT_EQ(cut.message.content, Content{object(Picture{first})});
    EXPECT_THAT(idsOf(cut.problems), ElementsAre("user-data-cut-short", "object-start-missing"));
}

TEST(MissingParts, OfASenderWithShortPartsArePlacedByTheObjectsEnd) {
    EXPECT_EQ(receive({part("080400070301 140A 00 0005 00 03 0000 0403 11"), part("080400070303 1401 33")})
                  .message.content,
              Content{withWhite(unpackPixels(hex("112233"), 4, 3, Depth::Gray), 1, 2)});
}

TEST(MissingParts, ThatHeldTheSizesOfAnObjectAreNoError) {
    for (const char* head : {"1407 00 0005 00 03 0000", "1407 00 0001 00 00 0000"}) {
        const DecodedMessage received = receive({part(std::string("080400070201") + head)}, Explain::Yes);
        EXPECT_THAT(idsOf(received.problems), ElementsAre("part-missing", "damaged-object"));
        EXPECT_TRUE(objectAt(received, 0).damaged);
    }
}

TEST(MissingParts, LeaveWhatACompressedStreamGaveBeforeThem) {
    const Bitmap bitmap = RandomGenerator(1).bitmap(8, 100, Depth::Gray).cropped(0, 0, 8, 250);
    const std::vector<Bytes> pdus = pdusOf(planOf(
        {object(PredefinedSound{1}, CodingPreference::Extended), object(Picture{bitmap}), text(u"end")}));
    ASSERT_EQ(pdus.size(), 2U);
    const DecodedMessage received = receive({pdus[0]});
    EXPECT_EQ(objectAt(received, 0), Object{PredefinedSound{1}});
    EXPECT_TRUE(objectAt(received, 1).damaged);
    EXPECT_TRUE(framesOf(objectAt(received, 1).media)[0].cropped(0, 0, 8, 50) == bitmap.cropped(0, 0, 8, 50));
    EXPECT_EQ(receive({pdus[1]}).message.content, Content{text(u"end")});
}

TEST(MissingParts, MakeAReuseOfNoObjectOnlyAWarning) {
    EXPECT_EQ(problemBitsOf(receive({part("080400070202 1503000000")}).problems),
              "part-missing reused-object-missing@120");
}

}  // namespace
}  // namespace ems::test
