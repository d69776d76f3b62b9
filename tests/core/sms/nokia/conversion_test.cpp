#include "core/content/bitmap/transform.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/sms/nokia/conversion.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

Bitmap allBlack(int width, int height, Depth depth = Depth::Mono) {
    return raster::inverted(Bitmap(width, height, depth));
}

TEST(ToNokia, ConvertsWhatItCanAndListsTheRest) {
    const nokia::NokiaConversion done =
        nokia::toNokia({text(u"Hi ", kBold), object(Picture{allBlack(112, 56, Depth::Color)}),
                        object(Link{u"see", u"example.org"}), object(PredefinedSound{2}),
                        object(Picture{allBlack(8, 8)}), object(melodyWith("c2"))},
                       {});
    EXPECT_EQ(done.content, (Content{text(u"Hi see example.org"),
                                     object(Picture{allBlack(56, 28).cropped(-8, 0, 72, 28)})}));
    std::vector<std::string> changes;
    changes.reserve(done.changes.size());
    for (const Problem& change : done.changes)
        changes.push_back(std::to_string(*change.place.position) + ' ' + std::string(change.id));
    EXPECT_THAT(changes,
                testing::ElementsAre("0 not-converted", "3 converted", "4 converted", "4 not-converted",
                                     "5 not-converted", "6 not-converted", "7 not-converted"));
    EXPECT_EQ(toEnglish(done.changes[1].cause),
              "“Picture, 112×56, 64 colours” becomes “Picture, 72×28, black and white”.");
}

TEST(ToNokia, LeavesAloneWhatSuitsIt) {
    for (const Content& content :
         {Content{text(u"Hi")}, Content{object(BinaryData{{1}})},
          Content{object(Picture{RandomGenerator(1).bitmap(72, 28, Depth::Mono)}), text(u"Hi")}}) {
        EXPECT_EQ(nokia::toNokia(content, {}).content, content);
        EXPECT_EQ(problemTextOf(nokia::toNokia(content, {}).changes), "");
    }
}

TEST(ToNokia, ALogoFillsItsPlace) {
    const auto done = nokia::toNokia({object(Picture{allBlack(2, 2)}), text(u"Hi")},
                                     NokiaMessageInfo{.kind = NokiaKind::CliIcon});
    Bitmap expected(72, 14, Depth::Mono);
    expected.paste(allBlack(2, 2), 35, 6);
    EXPECT_EQ(done.content, Content{object(Picture{expected})});
    EXPECT_THAT(idsOf(done.changes), testing::ElementsAre("converted", "not-converted"));
}

TEST(ToNokia, GreysKeepTheirTone) {
    for (const auto& [gray, dark] : {std::pair{0, 16}, {1, 11}, {2, 5}, {3, 0}}) {
        const Bitmap flat = raster::scaled(bitmapOf(1, Depth::Gray, {octet(gray)}), 4, 4);
        EXPECT_EQ(std::ranges::count(nokia::toMonochrome(flat, {72, 28}).pixels(), 1), dark);
    }
}

TEST(ToNokia, MidiBecomesAMelodyAndAPredefinedAnimationItsStandIn) {
    Problems notes;
    const auto tune = melody::readIMelody(melodyWith("c2d3e1", "STYLE:S1\r\n").imelody);
    const Midi sound{midi::writeSmf(midi::tuneToSong(*tune, 1, notes).value())};
    const auto done = nokia::toNokia({object(sound), object(PredefinedAnimation{3})}, {}, [](const Media&) {
        return std::optional<Media>(Picture{allBlack(8, 8)});
    });
    EXPECT_THAT(std::get<Melody>(mediaAt(done.content, 0)).imelody, testing::HasSubstr("c2d3e1"));
    EXPECT_EQ(mediaAt(done.content, 1), Media(Picture{allBlack(8, 8).cropped(-32, -10, 72, 28)}));
}

TEST(ToNokia, WhatComesOutCanBeSentAndNeedsNoMore) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        const Content content = RandomGenerator(seed).message("extended").content;
        const nokia::NokiaConversion done = nokia::toNokia(content, {});
        const auto carriage = nokia::frameMessage(done.content, done.nokia);
        EXPECT_FALSE(carriage && hasError(carriage->problems)) << seed << problemTextOf(carriage->problems);
        EXPECT_TRUE(!done.changes.empty() || objectsOf(done.content).size() == objectsOf(content).size())
            << seed;
        EXPECT_EQ(problemTextOf(nokia::toNokia(done.content, done.nokia).changes), "") << seed;
    }
}

TEST(ToEms, KeepsThePartsAndWritesTheRestAsText) {
    const ContentItem picture = object(Picture{allBlack(8, 8)});
    EXPECT_EQ(problemTextOf(nokia::toEms({picture}, NokiaMessageInfo{}).changes), "");
    const auto profile =
        nokia::toEms({picture}, NokiaMessageInfo{.kind = NokiaKind::Profile, .name = "Work"});
    EXPECT_EQ(profile.content, (Content{text(u"Work"), picture}));
    EXPECT_FALSE(profile.nokia);

    const auto settings =
        nokia::toEms({text(u"Hi")}, NokiaMessageInfo{.kind = NokiaKind::InternetSettings,
                                                     .fields = {{"Iname", "Net"}, {"Ipwd", "hush"}}});
    EXPECT_EQ(settings.content, Content{text(u"Hi\nIname: Net")});
    EXPECT_THAT(problemTextOf(settings.changes),
                AllOf(testing::HasSubstr("“Ipwd” is left out"), Not(testing::HasSubstr("hush"))));
}

}  // namespace
}  // namespace ems::test
