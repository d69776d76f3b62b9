#include "core/analysis/handsets/handset_simulation.h"
#include "core/content/melody/imelody.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/media/adapt/original.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/core/media/adapt/adapt_helpers.h"
#include "tests/support/random_message.h"

#include <set>

namespace ems::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view kContact =
    "BEGIN:VCARD\r\nVERSION:2.1\r\nN:Doe;Jo\r\nORG:Harbour "
    "Works\r\nTEL;CELL:+15555550100\r\nTEL;WORK:+15555550101\r\n"
    "NOTE:Ask at the side door, then take the lift to the third floor and ring twice.\r\nEND:VCARD\r\n";

std::vector<AdaptMethod> methodsIn(const Adaptation& result) {
    std::vector<AdaptMethod> methods;
    methods.reserve(result.objects.size());
    for (const AdaptedObject& each : result.objects)
        methods.push_back(each.method);
    return methods;
}

/// What the simulated handset loses, other than what no choice of content can prevent.
std::string lossesOf(const Adaptation& result) {
    Problems losses = simulateHandset(handsetOf(*result.message.options.profile),
                                      readBack(planMessage(result.message), Explain::No))
                          .losses;
    std::erase_if(losses, [](const Problem& each) {
        return each.id == "handset-still" || each.id == "handset-forwards";
    });
    return problemTextOf(losses);
}

bool isSubsequence(std::u16string_view part, std::u16string_view whole) {
    for (const char16_t each : whole)
        if (!part.empty() && part.front() == each)
            part.remove_prefix(1);
    return part.empty();
}

Object importedPhoto(int side, int seed = 1) {
    const imaging::SourceImage source = imaging::sourceFrom(photoOf(2 * side, seed));
    Problems notes;
    Object object{imaging::convert(source, {.width = side}, notes).value()};
    setOriginal(object, originalFrom(source, {.width = side}, object.media));
    return object;
}

TEST(Adapt, TheCardGoesToAT68iWithAllItsParts) {
    const Message master = targeted(greetingCard(), "t68i", 6);
    const Adaptation result = adaptMessage(master);
    ASSERT_FALSE(result.failure);
    EXPECT_THAT(methodsIn(result),
                ElementsAre(AdaptMethod::LineArt, AdaptMethod::AsIs, AdaptMethod::LineArt));
    EXPECT_LE(segmentsIn(result), 6U);
    EXPECT_EQ(lossesOf(result), "");
    EXPECT_EQ(plainText(result.message.content), plainText(master.content));
    EXPECT_TRUE(std::get<TextRun>(result.message.content.front()).style.bold);
    // All three candles stand on an outline of the icing.
    const std::vector<std::string> cake = rowsOf(pictureOf(result.objects[0]));
    EXPECT_EQ(std::ranges::count(cake[4], '#'), 3);
    EXPECT_THAT(cake, testing::Contains(testing::ContainsRegex("^\\.+#\\.{14,}#\\.+$")));
    EXPECT_THAT(problemTextOf(result.changes()), HasSubstr("to suit the target: colours."));
}

TEST(Adapt, TheCardGoesToANokiaAsOnePictureOfCakeAndSignature) {
    const Adaptation result = adaptMessage(targeted(greetingCard(), "nokia-3310", 3));
    ASSERT_FALSE(result.failure);
    EXPECT_THAT(methodsIn(result),
                ElementsAre(AdaptMethod::LineArt, AdaptMethod::LeftOut, AdaptMethod::LineArt));
    EXPECT_EQ(segmentsIn(result), 3U);
    const Bitmap& shared = mediaIf<Picture>(result.message.content.back())->bitmap;
    EXPECT_EQ(std::pair(shared.width(), shared.height()), std::pair(72, 28));
    const auto ink = [](const Bitmap& bitmap) { return std::ranges::count(bitmap.pixels(), 1); };
    EXPECT_EQ(ink(shared), ink(pictureOf(result.objects[0])) + ink(pictureOf(result.objects[2])));
    EXPECT_THAT(problemTextOf(result.changes()),
                HasSubstr("is left out, since Nokia's format “Picture message” has no place"));
}

TEST(Adapt, EachExampleGoesToEachTargetOrSaysWhyNot) {
    int sent = 0;
    for (const auto& path : filesIn(sourcePath("examples"), ".ems.json")) {
        const Message example = documentAt(path);
        AdaptCache cache;
        for (const TargetProfile& profile : profiles()) {
            SCOPED_TRACE(path.filename().string() + " for " + std::string(profile.name));
            const Message master = targeted(example, profile.name);
            const Adaptation result = adaptMessage(master, cache);
            if (result.failure) {
                EXPECT_THAT(std::string(result.failure->id),
                            testing::AnyOf("over-budget", "nothing-left", "no-objects"));
                continue;
            }
            ++sent;
            EXPECT_THAT(segmentsIn(result),
                        testing::AllOf(testing::Gt(0U), testing::Le(segmentBudgetOf(master))));
            EXPECT_EQ(lossesOf(result), "");
            EXPECT_TRUE(isSubsequence(plainText(example.content), plainText(result.message.content)));
        }
    }
    EXPECT_GT(sent, 950);
}

TEST(Adapt, AMasterThatFitsIsLeftAlone) {
    for (const auto& path : filesIn(sourcePath("examples"), ".ems.json")) {
        const Message example = documentAt(path);
        const Adaptation result = adaptMessage(example);
        EXPECT_EQ(problemTextOf(result.changes()), "") << path;
        EXPECT_TRUE(std::ranges::equal(planMessage(result.message).segments, planMessage(example).segments,
                                       {}, &Segment::pdu, &Segment::pdu))
            << path;
    }
}

TEST(Adapt, WordsAreNeverShortened) {
    const Adaptation result =
        adapted({text(std::u16string(400, u'a'), kBold), object(PredefinedSound{})}, "basic", 2);
    EXPECT_EQ(result.failure.value().id, "over-budget");
    EXPECT_EQ(result.leastSegments, 3);
    EXPECT_THAT(toEnglish(result.failure->cause), HasSubstr("at least 3 segments, but the budget is 2"));
}

TEST(Adapt, StylesGiveWayBeforeWordsDo) {
    const Adaptation result = adapted({text(std::u16string(160, u'a'), kBold)}, "basic", 1);
    EXPECT_THAT(result.message.content, ElementsAre(text(std::u16string(160, u'a'))));
    EXPECT_THAT(problemTextOf(result.changes()), HasSubstr("to fit the budget: bold."));
}

TEST(Adapt, AMessageOfWhichNothingWouldBeLeftIsRefused) {
    EXPECT_EQ(adapted({object(Picture{Bitmap(8, 8, Depth::Mono)})}, "android").failure.value().id,
              "nothing-left");
}

TEST(Adapt, AMistypedAddressLosesNoObject) {
    Message master = targeted(greetingCard(), "t68i");
    master.envelope.head.address = parseAddress("a name that is far too long");
    EXPECT_EQ(objectsOf(adaptMessage(master).message.content).size(), 3U);
}

TEST(Adapt, TwoPhotosShareTheBudget) {
    const Adaptation result = adapted({importedPhoto(96), text(u"and"), importedPhoto(96, 2)}, "extended", 6);
    EXPECT_EQ(segmentsIn(result), 6U);
    for (const AdaptedObject& each : result.objects)
        EXPECT_GT(adaptTargetOf({}, 6).octetsFor(each.result), 200);
    EXPECT_EQ(withoutMasterData(result.message.content), result.message.content);
}

TEST(Adapt, AQuickResultIsFinalOnceTheCacheHasTheSearch) {
    const Message master = targeted({.content = {importedPhoto(96)}}, "extended", 3);
    AdaptCache cache;
    const Adaptation first = adaptMessage(master, cache, {.quick = true});
    EXPECT_FALSE(first.isFinal);
    EXPECT_LE(segmentsIn(first), 3U);
    adaptMessage(targeted(master, "extended", 2), cache);
    const Adaptation full = adaptMessage(master, cache);
    const Adaptation again = adaptMessage(master, cache, {.quick = true});
    EXPECT_TRUE(again.isFinal);
    EXPECT_EQ(again.message, full.message);
    EXPECT_EQ(full.message, adaptMessage(master).message);
}

TEST(Adapt, ASmallAnimationBecomesFourFramesAndALargeOneItsFullestStill) {
    const auto growing = [](int side) {
        Animation animation{.delayMs = 200};
        for (int frame = 1; frame <= 8; ++frame)
            animation.frames.push_back(generateBitmap(side, side, Depth::Color, [=](int x, int y) {
                return octet(x % 2 == 0 && y < side * frame / 8 ? 0x30 : 0x3F);
            }));
        return Content{object(animation)};
    };
    const Adaptation small = adapted(growing(16), "t68i");
    EXPECT_EQ(mediaIf<Animation>(small.message.content.at(0))->frames.size(), 4U);
    const Adaptation large = adapted(growing(32), "t68i");
    EXPECT_EQ(std::ranges::count(pictureOf(large.objects.at(0)).pixels(), 1), 16 * 32);
}

TEST(Adapt, MidiBecomesAMelodyOfTheSameNotes) {
    Problems notes;
    const melody::Tune tune = melody::readIMelody("MELODY:c2e2g2").value();
    const Adaptation result =
        adapted({object(Midi{midi::writeSmf(midi::tuneToSong(tune, 1, notes).value())})}, "t65");
    EXPECT_THAT(mediaIf<Melody>(result.message.content.at(0))->imelody, HasSubstr("c2e2g2"));
}

TEST(Adapt, ALongMelodyEndsWithAPhraseAndSwitchesOff) {
    const std::string whole = "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:vibeon" +
                              repeated("c3d3e3f3g1", 9) + "\r\nEND:IMELODY\r\n";
    const Adaptation result = adapted({object(Melody{whole})}, "t39");
    EXPECT_THAT(mediaIf<Melody>(result.message.content.at(0))->imelody, HasSubstr("g1vibeoff\r\n"));
    EXPECT_THAT(problemTextOf(result.changes()), HasSubstr("of its 45 notes"));
    EXPECT_EQ(lossesOf(result), "");
}

TEST(Adapt, ACardDropsOptionalFieldsOrGoesAsText) {
    const Content card{object(VCard{std::string(kContact)})};
    const Adaptation shorter = adapted(card, "extended", 1);
    EXPECT_THAT(mediaIf<VCard>(shorter.message.content.at(0))->text,
                testing::AllOf(HasSubstr("+15555550101"), testing::Not(HasSubstr("NOTE"))));
    EXPECT_THAT(problemTextOf(shorter.changes()), HasSubstr("It loses these fields: NOTE."));
    EXPECT_EQ(plainText(adapted({text(u"Call"), card[0], text(u"today")}, "t68i", 1).message.content),
              u"Call\nJo Doe\nHarbour Works\n+15555550100\n+15555550101\nAsk at the side door, then take the "
              u"lift to the third floor and ring twice.\ntoday");
    EXPECT_THAT(methodsIn(adapted(card, "nokia-3310")), ElementsAre(AdaptMethod::AsIs));
}

TEST(Adapt, AnEventAsTextHasItsTimes) {
    const VCalendar event{
        "BEGIN:VCALENDAR\r\nVERSION:1.0\r\nBEGIN:VEVENT\r\nSUMMARY:Picnic\r\nDTSTART:20270605T120000Z\r\n"
        "DTEND:20270605T143000Z\r\nLOCATION:Old pier\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"};
    EXPECT_EQ(plainText(adapted({object(event)}, "plain").message.content),
              u"Picnic\n2027-06-05 12:00 - 14:30 UTC\nOld pier");
}

TEST(Adapt, ALinkBecomesTextAndPositionsFollow) {
    const Adaptation result =
        adapted({text(u"See "), object(Link(u"map", u"http://a.example")), text(u"!")}, "t68i");
    EXPECT_THAT(result.message.content, ElementsAre(text(u"See map http://a.example!")));
    EXPECT_EQ(result.positions.toResult({4, 5}), (ContentRange{4, 24}));
    EXPECT_EQ(result.positions.toMaster({10, 12}), (ContentRange{4, 5}));
    EXPECT_EQ(result.positions.toMaster({24, 25}), (ContentRange{5, 6}));
}

TEST(Adapt, NokiaTakesTheKindThatHoldsMost) {
    const ContentItem tune =
        object(Melody{"BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:c2e2\r\nEND:IMELODY\r\n"});
    const ContentItem picture = object(Picture{bitmapOf(2, Depth::Mono, {1, 0, 0, 1})});
    const auto kindFor = [](const Content& content) {
        return readBack(planMessage(adapted(content, "nokia").message), Explain::No)
            .message.envelope.nokia.transform([](const auto& info) { return info.kind; });
    };
    EXPECT_EQ(kindFor({tune}), NokiaKind::Ringtone);
    EXPECT_EQ(kindFor({tune, text(u" "), picture}), NokiaKind::Profile);
    EXPECT_EQ(kindFor({tune, text(u"Hi"), picture}), NokiaKind::PictureMessage);
    EXPECT_EQ(kindFor({tune, text(u"Hi")}), std::nullopt);
}

TEST(Adapt, ALogoFillsItsPlace) {
    Message master = targeted({.content = {text(u"Hi"), importedPhoto(64)}}, "nokia");
    master.envelope.nokia = {.kind = NokiaKind::CliIcon};
    const Adaptation result = adaptMessage(master);
    const Bitmap& icon = mediaIf<Picture>(result.message.content.at(0))->bitmap;
    EXPECT_EQ(std::pair(icon.width(), icon.height()), std::pair(72, 14));
    EXPECT_THAT(problemTextOf(result.changes()), HasSubstr("“Hi” is left out"));
}

TEST(Adapt, EachPredefinedAnimationHasAPictureOfItsOwn) {
    std::set<std::vector<std::string>> pictures;
    for (std::uint8_t number = 0; number < 15; ++number)
        pictures.insert(
            rowsOf(pictureOf(adapted({object(PredefinedAnimation{number})}, "t20").objects.at(0))));
    EXPECT_EQ(pictures.size(), 15U);
}

TEST(Adapt, AChosenMethodIsUsedForItsTargetOnly) {
    Message master = greetingCard();
    setVariant(std::get<Object>(master.content[6]), {findProfile("t68i"), AdaptMethod::FourFrames});
    EXPECT_EQ(adaptMessage(targeted(master, "t68i")).objects[0].method, AdaptMethod::FourFrames);
    EXPECT_EQ(adaptMessage(targeted(master, "t610")).objects[0].method, AdaptMethod::LineArt);
}

TEST(Adapt, ALockedVariantStaysAndIsFlaggedWhenItsMasterChanges) {
    Message master = targeted(greetingCard(), "t68i", 6);
    const AdaptedObject signature = adaptMessage(master).objects[2];
    auto& drawing = std::get<Object>(master.content.back());
    setVariant(drawing, signature.lockedAs(signature.result, *master.options.profile));
    master.options.budget = 2;
    EXPECT_EQ(adaptMessage(master).objects[2].result, signature.result);
    EXPECT_THAT(idsOf(adaptMessage(master).objects[2].changes), ElementsAre("adapted"));

    drawing.media = Picture{Bitmap(8, 8, Depth::Mono)};
    EXPECT_EQ(adaptMessage(master).objects[2].result, signature.result);
    EXPECT_THAT(idsOf(adaptMessage(master).objects[2].changes), ElementsAre("adapted", "variant-outdated"));
    master.options.budget = 1;
    EXPECT_EQ(adaptMessage(master).leastSegments, 2);
}

TEST(Adapt, RandomMessagesKeepTheirWordsAndTheirBudget) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const TargetProfile& profile = profiles()[seed % profiles().size()];
        const Message master = targeted({.content = RandomGenerator(seed).message("extended").content},
                                        profile.name, 1 + seed % 7);
        AdaptCache cache;
        const Adaptation result = adaptMessage(master, cache, {.quick = true});
        EXPECT_TRUE(isSubsequence(plainText(master.content), plainText(result.message.content)));
        if (result.failure) {
            EXPECT_THAT(std::string(result.failure->id), testing::AnyOf("over-budget", "nothing-left"));
            continue;
        }
        EXPECT_THAT(segmentsIn(result),
                    testing::AllOf(testing::Gt(0U), testing::Le(segmentBudgetOf(master))));
        EXPECT_EQ(lossesOf(result), "");
    }
}

}  // namespace
}  // namespace ems::test
