#include "core/analysis/handsets/data_sheet.h"
#include "core/analysis/handsets/handset_simulation.h"
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

HandsetSimulation on(std::string_view name, Content content, EncodingOptions options = {}) {
    return simulateHandset(*findProfile(name)->handset, readBack(planOf(std::move(content), options)));
}

const Picture kSmall{Bitmap(16, 16, Depth::Mono)};

TEST(Arrival, APhoneWithoutEmsShowsOnlyTheText) {
    const HandsetSimulation arrival =
        on("no-ems", {text(u"Hi", kBold), object(kSmall), text(u"!"), object(PredefinedSound{1})});
    EXPECT_EQ(arrival.shown.message.content, Content{text(u"Hi!")});
    EXPECT_THAT(idsOf(arrival.losses),
                ElementsAre("handset-loses-styles", "handset-loses-object", "handset-loses-object"));
    EXPECT_EQ(arrival.losses.at(2).place.position, 4U);
}

TEST(Arrival, WhatIsLostDependsOnTheCoding) {
    EXPECT_THAT(on("t68i", {object(kSmall)}).losses, IsEmpty());
    const HandsetSimulation extended =
        on("t68i", {object(kSmall, CodingPreference::Extended), text(u"a"), object(PredefinedSound{1})});
    EXPECT_EQ(extended.shown.message.content, (Content{text(u"a"), object(PredefinedSound{1})}));
    ASSERT_EQ(extended.losses.size(), 1U);
    EXPECT_THAT(problemTextOf(extended.losses),
                HasSubstr("Picture, 16×16, black and white – lost, since it travels as an extended object"));
}

TEST(Arrival, Release4KeepsAStyleButNotItsColour) {
    const HandsetSimulation arrival =
        on("t68i", {text(u"Hi", {.bold = true, .color = TextColor::BrightRed})});
    EXPECT_EQ(arrival.shown.message.content, Content{text(u"Hi", kBold)});
    EXPECT_THAT(idsOf(arrival.losses), ElementsAre("handset-loses-colours"));
}

TEST(Arrival, WithoutANationalTableItsLettersComeOutAsOthers) {
    // In the Turkish locking table ğ has the code of ø.
    const Content turkish{text(std::u16string(100, u'ğ'))};
    const EncodingOptions national{.alphabet = AlphabetChoice::National};
    EXPECT_EQ(on("android", turkish, national).shown.message.content, turkish);
    const HandsetSimulation arrival = on("t610", turkish, national);
    EXPECT_EQ(plainText(arrival.shown.message.content), std::u16string(100, u'ø'));
    EXPECT_THAT(idsOf(arrival.losses), ElementsAre("handset-loses-tables"));
}

TEST(Arrival, TheHandsetsLimitsAreNamed) {
    EXPECT_THAT(on("nokia-3310", {text(std::u16string(459, u'a'))}).losses, IsEmpty());
    EXPECT_THAT(idsOf(on("nokia-3310", {text(std::u16string(460, u'a'))}).losses),
                ElementsAre("handset-segments"));
    const auto picture = [](int width, int height) {
        return Content{object(Picture{Bitmap(width, height, Depth::Mono)}, CodingPreference::Basic)};
    };
    EXPECT_THAT(on("t68i", picture(32, 32)).losses, IsEmpty());
    EXPECT_THAT(idsOf(on("t68i", picture(40, 26)).losses), ElementsAre("handset-picture-size"));
    EXPECT_THAT(idsOf(on("t68i", picture(104, 2)).losses), ElementsAre("handset-screen"));
    const Content kept{Object{.media = kSmall, .forward = false}};
    EXPECT_THAT(idsOf(on("t68i", kept).losses), ElementsAre("handset-forwards"));
    EXPECT_THAT(on("j300", kept).losses, IsEmpty());
}

TEST(DataSheet, MarksExactlyWhatIsAssumed) {
    const auto sheet = [](std::string_view name) {
        std::vector<std::string> lines;
        for (const Phrase& line : dataSheetOf(*findProfile(name)->handset))
            lines.push_back(toEnglish(line));
        return lines;
    };
    EXPECT_THAT(
        sheet("t610"),
        ElementsAre(
            "Screen: 128×160, 65,536 colours", "Up to 10 segments",
            "Has pictures, animations, predefined animations, predefined sounds, melodies, joining of pieces",
            "Assumed to have text styles", "Assumed to lack the rest"));
    EXPECT_THAT(sheet("ios"), ElementsAre("Screen: 180×320 (assumed), full colour (assumed)",
                                          "Up to 255 segments (assumed)", "Assumed to show only text"));
}

TEST(Arrival, TheMakersTableTellsTheModelsApart) {
    const Content strips{object(Picture{Bitmap(64, 32, Depth::Mono)}, CodingPreference::Basic)};
    EXPECT_EQ(on("t65", strips).shown.message.content.size(), 1U);
    EXPECT_GT(on("t39", strips).shown.message.content.size(), 1U);
    EXPECT_THAT(idsOf(on("t39", strips).losses), ElementsAre("handset-pieces"));
    EXPECT_THAT(idsOf(on("ot511", {object(PredefinedAnimation{1})}).losses), ElementsAre("handset-still"));
    EXPECT_THAT(idsOf(on("t20", {object(PredefinedSound{1})}).losses), ElementsAre("handset-loses-object"));
    EXPECT_EQ(on("s45", {text(u"a", {.bold = true, .underline = true})}).shown.message.content,
              Content{text(u"a", {.underline = true})});
    EXPECT_THAT(problemTextOf(on("c45", {text(std::u16string(161, u'a'))}).losses), HasSubstr("2 segments"));
}

}  // namespace
}  // namespace ems::test
