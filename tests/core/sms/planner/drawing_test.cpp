#include "tests/support/field_coverage.h"
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

class Drawings : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT_CORPUS(); }

    static Drawing vector(const std::string& name) {
        return {toBytes(asBytes(contentsOf(sharedPath("corpus/wvg/" + name + ".wvg"))))};
    }
};

std::string lengthHex(std::size_t length) {
    return toHex(octet(length));
}

TEST_F(Drawings, EachTypeHasItsOwnElement) {
    const Drawing glyph = vector("char-compact");
    expectElements({text(u"I"), object(glyph)},
                   "19" + lengthHex(glyph.stream.size() + 1) + "01" + toHex(glyph.stream));
    const Drawing picture = vector("flat-lines-reuse");
    expectElements({object(picture)},
                   "18" + lengthHex(picture.stream.size() + 1) + "00" + toHex(picture.stream));
}

TEST_F(Drawings, AnExtendedObjectHasFormat0B) {
    const Drawing picture = vector("flat-lines-reuse");
    expectElements({Object{.media = picture, .coding = CodingPreference::Extended}},
                   "14" + lengthHex(picture.stream.size() + 7) + "00 00" + lengthHex(picture.stream.size()) +
                       "00 0B 0000" + toHex(picture.stream));
}

TEST_F(Drawings, AGlyphIsNeverAnExtendedObject) {
    const Drawing glyph = vector("char-standard");
    const Plan pinned = planOf({Object{.media = glyph, .coding = CodingPreference::Extended}});
    EXPECT_THAT(problemTextOf(pinned.problems), HasSubstr("no character-size drawings"));
    // Reuse and compression would make forty of them far shorter.
    for (const DecodedPdu& each : readBack(planOf(Content(40, object(glyph)))).parts)
        EXPECT_EQ(each.pdu->userData.find<Fragment>(), nullptr);
}

TEST_F(Drawings, TheBasicProfileHasNone) {
    const Plan plan = planOf({object(vector("char-compact"))}, optionsFor("basic"));
    EXPECT_THAT(plan.segments, IsEmpty());
    EXPECT_THAT(problemTextOf(plan.problems), HasSubstr("no vector drawings"));
}

TEST_F(Drawings, TheirFieldsCoverThePduAlsoWhenCutShort) {
    const Drawing whole = vector("flat-group-array");
    for (const CodingPreference coding : {CodingPreference::Basic, CodingPreference::Extended}) {
        for (std::size_t size = 1; size <= whole.stream.size(); ++size) {
            const Drawing cut{toBytes(ByteSpan(whole.stream).first(size))};
            const DecodedMessage received =
                readBack(planOf({Object{.media = cut, .coding = coding}, text(u"after")}), Explain::Yes);
            EXPECT_EQ(received.message.content, (Content{object(cut), text(u"after")}));
            EXPECT_EQ(hasError(received.problems), size < whole.stream.size()) << size;
            EXPECT_TRUE(fieldsCoverPdu(received.parts.at(0)));
        }
    }
}

TEST_F(Drawings, ATypeBitAtOddsWithItsElementIsReported) {
    const Drawing glyph = vector("char-compact");
    const DecodedMessage received =
        receive({part("18" + lengthHex(glyph.stream.size() + 1) + "00" + toHex(glyph.stream))});
    EXPECT_EQ(received.message.content, Content{object(glyph)});
    ASSERT_EQ(received.problems.size(), 1U);
    EXPECT_EQ(received.problems[0].place.bits, (BitRange{96, 1}));
}

}  // namespace
}  // namespace ems::test
