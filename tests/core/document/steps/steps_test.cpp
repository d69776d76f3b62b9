#include "core/content/wvg/writer.h"
#include "core/document/steps/compression_steps.h"
#include "core/document/steps/drawing_steps.h"
#include "core/document/steps/melody_steps.h"
#include "core/document/steps/picture_steps.h"
#include "core/document/steps/steps.h"
#include "core/document/steps/text_steps.h"
#include "tests/support/content.h"
#include "tests/support/random_message.h"

namespace ems::ui {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

SnapshotPtr snapshotOfContent(Content content) {
    Message message{.content = std::move(content)};
    message.options.compress = false;
    return makeSnapshot(std::move(message));
}

SnapshotPtr snapshotOfHex(const char* hex) {
    return makeSnapshot(
        assemble({readPdu(fromHex(hex).value(), {.smsc = true, .type = PduType::Submit}, Explain::Yes)},
                 Explain::Yes));
}

SnapshotPtr withoutSegment(const MessageSnapshot& whole, std::ptrdiff_t lost) {
    PduSequence pdus = toPduSequence(whole);
    pdus.erase(pdus.begin() + lost);
    return makeSnapshot(std::make_shared<const PduSequence>(std::move(pdus)));
}

std::string toldIn(const StepSequence& steps, std::size_t step) {
    std::string all;
    for (const Phrase& sentence : steps.explain(step))
        all += (all.empty() ? "" : " ") + toEnglish(sentence);
    return all;
}

/// The octets of the PDU that a step selects.
Bytes octetsOfStep(const MessageSnapshot& snapshot, const StepSequence& steps, std::size_t step) {
    const PartBits place = steps.placeOf(step).value();
    return toBytes(ByteSpan(snapshot.pdu(place.part).octets)
                       .first(place.bits.endOctet())
                       .subspan(place.bits.firstOctet()));
}

TEST(AlphabetSteps, LookUpEachSeptetInItsTable) {
    const SnapshotPtr snapshot = snapshotOfContent({test::text(u"H€")});
    const AlphabetSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 3U);
    EXPECT_EQ(toldIn(steps, 0),
              "The septet 1001000 means “H”. Its first three bits, 100, choose the row, and the "
              "other four, 1000, the column.");
    EXPECT_EQ(steps.lookup(1).septet, kEscape);
    EXPECT_EQ(steps.lookup(2).table, (CharacterTable{0, true}));
    EXPECT_EQ(steps.lookup(2).septet, 0x65);
}

TEST(AlphabetSteps, UseTheNationalTableOfTheHeader) {
    // A Turkish locking shift, three fill bits, and the septet 0x07.
    const SnapshotPtr snapshot = snapshotOfHex("00410000810000060325010138"
                                               "00");
    const AlphabetSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 1U);
    EXPECT_EQ(steps.lookup(0).character, u"ı");
    EXPECT_EQ(toEnglish(steps.lookup(0).table.title()), "Turkish: locking shift table");
}

TEST(AlphabetSteps, ShowWhichCharactersNeedUcs2) {
    const SnapshotPtr snapshot = snapshotOfContent({test::text(u"a😀Ж")});
    const AlphabetSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 3U);
    EXPECT_EQ(steps.lookup(0).septet, 0x61);
    EXPECT_EQ(toHex(octetsOfStep(*snapshot, steps, 1)), "D83DDE00");
    EXPECT_THAT(toldIn(steps, 2), StartsWith("“Ж” is U+0416. The default alphabet has no cell"));
}

TEST(PictureSteps, TakeAnOctetAtATimeAndRunOnOverTheEndOfARow) {
    const SnapshotPtr snapshot = snapshotOfContent(
        {test::object(Picture{test::bitmapOf(5, Depth::Mono, {1, 0, 1, 1, 0, 0, 1, 1, 1, 0})},
                      CodingPreference::Extended)});
    const PictureSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 3U);
    EXPECT_THAT(toldIn(steps, 0), HasSubstr("5×2 pixels of 1 bit each"));
    EXPECT_THAT(toldIn(steps, 1),
                StartsWith("The bits 10110011 start at pixel 1 of row 1 and run on into row 2"));
    EXPECT_EQ(octetsOfStep(*snapshot, steps, 1), Bytes{0xB3});
    EXPECT_THAT(toldIn(steps, 2), StartsWith("The bits 10 make pixels 4 to 5 of row 2"));
}

TEST(PictureSteps, TakeAColourPixelAtATime) {
    const SnapshotPtr snapshot =
        snapshotOfContent({test::object(Picture{test::bitmapOf(2, Depth::Color, {0x30, 0x06})})});
    const PictureSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 3U);
    EXPECT_EQ(toldIn(steps, 2), "Six bits make pixel 2 of row 1: 00 for red, 01 for green and 10 for blue.");
    EXPECT_EQ(steps.placeOf(2).value().bits, (BitRange{steps.placeOf(1).value().bits.end(), 6}));
}

TEST(PictureSteps, SkipWhatALostSegmentHeld) {
    const SnapshotPtr whole = snapshotOfContent({test::object(
        Picture{test::RandomGenerator(1).bitmap(64, 64, Depth::Mono)}, CodingPreference::Extended)});
    const SnapshotPtr damaged = withoutSegment(*whole, 1);
    const PictureSteps steps(*damaged, 0);
    // A full segment has 140 octets, less 1 for the header's length, 6 for concatenation and 2 for the
    // element.
    EXPECT_EQ(steps.count(), 1U + 512 - 131);
    EXPECT_FALSE(steps.stepOfPixel({0, 0, 20}));
    EXPECT_THAT(toldIn(steps, 0), HasSubstr("1048 pixels, did not arrive"));
    EXPECT_THAT(toldIn(steps, 1 + 131 - 9), StartsWith("The hatched pixels before these were lost"));
}

TEST(PictureSteps, OfAReuseAreThoseOfWhatItShows) {
    test::RandomGenerator random(2);
    const ContentItem second = test::object(Picture{random.bitmap(20, 20, Depth::Gray)});
    const SnapshotPtr snapshot =
        snapshotOfContent({test::object(Picture{random.bitmap(8, 8, Depth::Gray)}), second, second});
    EXPECT_EQ(subjectOf(*snapshot, ViewName::Picture, selectContent(*snapshot->decoded, {2, 3})), 1U);
    EXPECT_EQ(subjectOf(*snapshot, ViewName::Picture, {}), 0U);
    EXPECT_EQ(stepCount(*snapshot, ViewName::Melody, {}), 0U);
}

TEST(CompressionSteps, FollowTheExampleOfAnnexF) {
    const SnapshotPtr snapshot = snapshotOfHex("0041000081000412"
                                               "11160F00000C"
                                               "83010203"
                                               "0603"
                                               "8104"
                                               "0C07"
                                               "060D");
    const CompressionSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 5U);
    EXPECT_EQ(toHex(octetsOfStep(*snapshot, steps, 0)), "83010203");
    EXPECT_EQ(toHex(octetsOfStep(*snapshot, steps, 3)), "0C07");
    EXPECT_THAT(toldIn(steps, 3), HasSubstr("goes back by 7, to octet 0 of the output, and copies 6 octets"));
    EXPECT_EQ(steps.octetsRead(4), 12U);
    EXPECT_EQ(steps.stepOfOctet(12), 3U);

    const PartBits slice = steps.placeOf(3).value();
    EXPECT_EQ(toEnglish(fieldAt(snapshot->pdu(0).fields, slice.bits)->meaning),
              "Copies 6 octets of the output from octet 0 to octet 7");
}

TEST(CompressionSteps, EndAtASliceThatReachesBeforeTheStart) {
    const SnapshotPtr snapshot = snapshotOfHex("004100008100040C"
                                               "0B1609000006"
                                               "83010203"
                                               "0609");
    const CompressionSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 1U);
    EXPECT_THAT(toldIn(steps, 0), HasSubstr("damaged after this"));
}

wvg::WvgElement ellipseAt(double x, double y) {
    return {.content = wvg::Shape{wvg::Ellipse{{x, y}, x / 2, 4}, {}}};
}

TEST(DrawingSteps, AddAnElementAtATime) {
    wvg::WvgDrawing drawing{.width = 40, .height = 30};
    drawing.pages.front().elements = {
        ellipseAt(10, 10), {.content = wvg::Group{.elements = {ellipseAt(20, 12)}, .shown = false}}};
    const SnapshotPtr snapshot =
        snapshotOfContent({test::object(Drawing{wvg::writeDrawing(drawing).value()})});
    const DrawingSteps steps(*snapshot, 0);
    ASSERT_EQ(steps.count(), 5U);
    EXPECT_THAT(toldIn(steps, 1), HasSubstr("Ellipse. One point gives its centre"));
    EXPECT_THAT(toldIn(steps, 4), HasSubstr("The group ends here."));
    const auto groupAfter = [&](std::size_t step) {
        return std::get<wvg::Group>(steps.drawingAfter(step).pages.front().elements.at(1).content);
    };
    EXPECT_EQ(steps.drawingAfter(1).pages.front().elements.size(), 1U);
    EXPECT_TRUE(groupAfter(2).elements.empty());
    EXPECT_TRUE(groupAfter(3).shown);
    EXPECT_FALSE(groupAfter(4).shown);
    // The steps lie on the fields of the PDU's own tree.
    EXPECT_EQ(fieldAt(snapshot->pdu(0).fields, steps.placeOf(3).value().bits)->spec->name, "simple-shape");
}

TEST(DrawingFields, SayWhereGridLinesLie) {
    // Square, 15 even lines each way, and one polyline from lines (7, 14) to lines (0, 7).
    wvg::WvgDrawing glyph{
        .size = wvg::DrawingSize::Character, .width = 14, .height = 14, .grid = wvg::CompactGrid{{4}, {4}}};
    glyph.pages.front().elements = {{.content = wvg::Shape{wvg::Path{{{{7, 14}}, {{1, 3}}}}, {}}}};
    FieldTree fields;
    wvg::readDrawing(wvg::writeDrawing(glyph).value(), &fields);
    const auto& element = fields.at(1).children;
    const auto point =
        std::ranges::find(element, "first-point", [](const Field& each) { return each.spec->name; });
    ASSERT_NE(point, element.end());
    EXPECT_EQ(toEnglish(point->meaning), "Grid lines 7 and 14: 50% across, 100% down");
}

TEST(MelodySteps, GiveTextNoteAndSound) {
    const SnapshotPtr snapshot =
        snapshotOfContent({test::object(Melody{"BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nBEAT:"
                                               "60\r\nMELODY:*4a2(r3V9@2)\r\nEND:IMELODY\r\n"})});
    const MelodySteps steps(*snapshot, 0);
    // Five lines, the note, the brackets, two passes of two commands, and the last line.
    ASSERT_EQ(steps.count(), 12U);
    EXPECT_EQ(asText(octetsOfStep(*snapshot, steps, 3)), "BEAT:60");
    EXPECT_EQ(asText(octetsOfStep(*snapshot, steps, 5)), "*4a2");
    EXPECT_THAT(toldIn(steps, 5), AllOf(HasSubstr("880 Hz"), HasSubstr("1000 ms")));
    EXPECT_EQ(toldIn(steps, 9), "“r3” is a rest: 500 ms of silence.");
    EXPECT_EQ(steps.durationOf(5).count(), 1000);
    EXPECT_THAT(steps.soundOf(5, 6).value().imelody, AllOf(HasSubstr("BEAT:60"), HasSubstr("a2\r\n")));
    EXPECT_FALSE(steps.soundOf(3, steps.count()));
}

TEST(MelodySteps, FindEachNoteInItsPieceOrSegment) {
    for (const CodingPreference coding : {CodingPreference::Basic, CodingPreference::Extended}) {
        const SnapshotPtr snapshot =
            snapshotOfContent({test::object(Melody{test::RandomGenerator(3).melody(90)}, coding)});
        ASSERT_GT(snapshot->decoded->parts.size(), 1U);
        const MelodySteps steps(*snapshot, 0);
        int notes = 0;
        for (std::size_t step = 0; step < steps.count(); ++step) {
            const melody::SourceRange source = steps.steps()[step].source;
            EXPECT_THAT(steps.text().substr(source.begin, source.end - source.begin),
                        StartsWith(std::string(asText(octetsOfStep(*snapshot, steps, step)))));
            notes += steps.steps()[step].command ? 1 : 0;
        }
        EXPECT_EQ(notes, 90);
    }
}

std::unique_ptr<StepSequence> sequenceOf(const MessageSnapshot& snapshot, ViewName view,
                                         std::size_t subject) {
    switch (view) {
    case ViewName::Alphabet: return std::make_unique<AlphabetSteps>(snapshot, subject);
    case ViewName::Picture: return std::make_unique<PictureSteps>(snapshot, subject);
    case ViewName::Compression: return std::make_unique<CompressionSteps>(snapshot, subject);
    case ViewName::Drawing: return std::make_unique<DrawingSteps>(snapshot, subject);
    case ViewName::Melody: return std::make_unique<MelodySteps>(snapshot, subject);
    default: return std::make_unique<PackingSteps>(snapshot, subject);
    }
}

TEST(Steps, StayWithinThePdusOfAnyDamagedMessage) {
    test::RandomGenerator random(21);
    std::map<ViewName, int> seen;
    for (int round = 0; round < 120; ++round) {
        PduSequence pdus = toPduSequence(*makeSnapshot(random.message(profiles().front().name)));
        for (int flips = random.between(0, 3); flips > 0 && !pdus.empty(); --flips) {
            Bytes& octets = pdus[random.below(pdus.size())].raw.octets;
            octets[random.below(octets.size())] ^= octet(1U << random.below(8));
        }
        if (pdus.size() > 1 && random.oneIn(3))
            pdus.erase(pdus.begin() + random.between(0, static_cast<int>(pdus.size()) - 1));
        const SnapshotPtr snapshot = makeSnapshot(std::make_shared<const PduSequence>(std::move(pdus)));
        for (const ViewName view : kSteppedViews) {
            const auto subject = subjectOf(*snapshot, view, {});
            const auto steps = subject ? sequenceOf(*snapshot, view, *subject) : nullptr;
            for (std::size_t step = 0; steps && step < steps->count(); ++step) {
                ASSERT_FALSE(steps->explain(step).empty());
                const PartBits place = steps->placeOf(step).value_or(PartBits{});
                ASSERT_LE(place.bits.endOctet(), snapshot->pdu(place.part).octets.size()) << round;
                ++seen[view];
            }
        }
    }
    for (const ViewName view :
         {ViewName::Alphabet, ViewName::Picture, ViewName::Compression, ViewName::Melody})
        EXPECT_GT(seen[view], 20) << wordOf(view);
}

}  // namespace
}  // namespace ems::ui
