// What cannot be sent is a named problem and gives no PDU; the limits.
#include "core/sms/planner/cost.h"
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

std::string refusalOf(const Message& message) {
    const Plan plan = planMessage(message);
    EXPECT_THAT(plan.segments, IsEmpty());
    return problemBitsOf(plan.problems);
}

std::string refusalOf(const Media& media, std::string_view profile = "extended") {
    return refusalOf(Message{{}, optionsFor(profile), {object(media)}});
}

Animation blankAnimation(std::size_t frames, int side = 8) {
    return {.frames = std::vector(frames, Bitmap(side, side, Depth::Mono))};
}

TEST(Limits, AMessageHas255Segments) {
    const Content longest{text(std::u16string(39015, u'a'))};
    const Plan plan = planOf(longest);
    EXPECT_EQ(plan.segments.size(), 255U);
    EXPECT_EQ(contentOf(pdusOf(plan)), longest);
    EXPECT_THAT(problemTextOf(planOf({text(std::u16string(39016, u'a'))}).problems),
                HasSubstr("needs 256 segments; the limit is 255"));
    EXPECT_EQ(refusalOf(Message{.content = {text(std::u16string(200'000, u'ж'))}}), "too-many-segments");
}

TEST(Limits, AnObjectHas255PixelsASideAnd255Frames) {
    Animation longest = blankAnimation(255, 1);
    longest.delayMs = 100;
    const Content largest{object(Picture{RandomGenerator(1).bitmap(255, 255, Depth::Mono)}), object(longest)};
    EXPECT_EQ(contentOf(pdusOf(planOf(largest, {.compress = false}))), largest);
    EXPECT_EQ(refusalOf(Picture{Bitmap(256, 1, Depth::Gray)}), "picture-limit");
    EXPECT_EQ(refusalOf(Picture{Bitmap(1, 256, Depth::Mono)}), "picture-limit");
    EXPECT_EQ(refusalOf(blankAnimation(256)), "frame-limit");
    EXPECT_EQ(refusalOf(blankAnimation(9, 255)), "object-too-large");
    EXPECT_EQ(refusalOf(Picture{}), "no-pixels");
    EXPECT_EQ(refusalOf(Animation{}), "no-pixels");
}

TEST(Limits, AMessageHas256DifferentExtendedObjects) {
    Message message{.options = {.compress = false}};
    for (int index = 0; index < 256; ++index)
        message.content.push_back(object(VCard{std::to_string(index)}));
    EXPECT_EQ(contentOf(pdusOf(planMessage(message))), message.content);
    message.content.push_back(object(VCard{"one more"}));
    EXPECT_EQ(refusalOf(message), "too-many-objects");
}

TEST(Refusal, NamesWhatAProfileLacks) {
    EXPECT_EQ(refusalOf(PredefinedSound{1}, "plain"), "no-objects");
    EXPECT_EQ(refusalOf(Message{{}, optionsFor("plain"), {text(u"a", kBold)}}), "no-styles");
    EXPECT_EQ(refusalOf(Picture{Bitmap(8, 8, Depth::Gray)}, "basic"), "basic-depth");
    EXPECT_EQ(refusalOf(Picture{Bitmap(8, 200, Depth::Mono)}, "basic"), "basic-picture-size");
    EXPECT_EQ(refusalOf(blankAnimation(3), "basic"), "basic-frames");
    EXPECT_EQ(refusalOf(blankAnimation(4, 12), "basic"), "basic-animation-size");
    EXPECT_EQ(refusalOf(VCard{"A"}, "basic"), "basic-kind");
    EXPECT_EQ(
        refusalOf(Message{{}, optionsFor("basic"), {object(PredefinedSound{1}, CodingPreference::Extended)}}),
        "no-extended-objects");
}

TEST(Refusal, GivesTheRoomBesideTheConcatenationThatWouldBeUsed) {
    const Plan plan =
        planMessage({{.ports = Ports{1, 2}}, optionsFor("basic"), Content(2, object(blankAnimation(4, 16)))});
    EXPECT_THAT(problemTextOf(plan.problems),
                HasSubstr("takes 131 octets, and the other header elements leave 128"));
}

TEST(Refusal, NamesValuesOutOfRange) {
    EXPECT_EQ(refusalOf(PredefinedSound{10}), "no-such-number");
    EXPECT_EQ(refusalOf(PredefinedAnimation{15}), "no-such-number");
    EXPECT_EQ(refusalOf(Animation{blankAnimation(2).frames, 100, 16}), "repeat-limit");
    EXPECT_EQ(refusalOf(Message{.content = {text(u"a\xD83D")}}), "half-surrogate");
    EXPECT_EQ(refusalOf(Message{.content = {text(u"a"), object(BinaryData{{1}})}}), "data-not-alone");
}

TEST(Refusal, PointsAtTheCharacterThatTheAlphabetLacks) {
    const Plan plan = planOf({object(PredefinedSound{1}), text(u"a😀")}, {.alphabet = AlphabetChoice::Gsm7});
    EXPECT_THAT(problemTextOf(plan.problems),
                HasSubstr("position 2: error: “😀” (U+1F600) cannot be written in GSM 7-bit"));
}

TEST(Refusal, NamesFaultsOfTheEnvelope) {
    EXPECT_EQ(refusalOf(Message{{.head = {.address = parseAddress("+1x")}}}), "address-character");
    EXPECT_EQ(refusalOf(Message{{.head = {Submit{.validity = RelativeValidity{700'000}}}}}),
              "validity-too-long");
    EXPECT_EQ(refusalOf(Message{{.ports = Ports{256, 0, false}}}), "narrow-port");
    EXPECT_EQ(
        refusalOf(Message{{.handling = {.waiting = WaitingIndication{.store = false}}}, {}, {text(u"ж")}}),
        "no-coding-scheme");
    EXPECT_EQ(refusalOf(Message{
                  {.elements = {{RawElement{Iei{0x80}, Bytes(132)}}}}, {}, {text(std::u16string(50, u'a'))}}),
              "header-full");
    EXPECT_THAT(
        problemTextOf(planMessage({{.elements = {{RawElement{Iei{0x80}, Bytes(300)}, true}}}}).problems),
        HasSubstr("A header element takes 302 octets"));
}

TEST(Rounding, IsAWarning) {
    EXPECT_EQ(problemBitsOf(planOf({object(Animation{blankAnimation(2).frames, 249})}).problems),
              "delay-rounded");
    EXPECT_EQ(problemBitsOf(
                  planOf({object(Animation{blankAnimation(4).frames, 200})}, optionsFor("basic")).problems),
              "basic-timing");
    EXPECT_EQ(problemBitsOf(planMessage({{.head = {Submit{.validity = RelativeValidity{7}}}}}).problems),
              "validity-rounded");
    EXPECT_EQ(problemBitsOf(planMessage({{.dcs = 0}, {.alphabet = AlphabetChoice::Ucs2}}).problems),
              "alphabet-overruled");
}

TEST(Cost, IsThatOfTheObjectAlone) {
    const Object picture{Picture{RandomGenerator(1).bitmap(16, 16, Depth::Gray)}};
    // The fill bit that ends the header on a septet takes one more octet.
    EXPECT_EQ(costOf(picture, {}).value().octets, 1 + 2 + 7 + 2 + 64 + 1);
    EXPECT_EQ(costOf(picture, optionsFor("basic")).error().id, "basic-depth");
}

}  // namespace
}  // namespace ems::test
