#include "core/content/melody/splitting.h"
#include "tests/core/content/melody/tunes.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::melody {
namespace {

auto splitIMelody(std::string_view imelody, std::size_t maxOctets, Problems* notes = nullptr) {
    Problems ignored;
    return melody::splitIMelody(imelody, maxOctets, notes ? *notes : ignored);
}

using namespace test;
using testing::ElementsAre;

std::string piece(const std::string& lines) {
    return "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\n" + lines + "\r\nEND:IMELODY\r\n";
}

std::optional<std::string> joined(const std::vector<std::string>& pieces) {
    return joinIMelodies(pieces);
}

void expectSplitAlike(const std::string& text, std::size_t maxOctets) {
    const Tune whole = tuneOf(text);
    const auto pieces = splitIMelody(text, maxOctets);
    ASSERT_TRUE(pieces) << toEnglish(describe(pieces.error()));
    const auto again = joinIMelodies(*pieces);
    ASSERT_TRUE(again);
    for (const auto reading : {OctavePrefixScope::UntilNextPrefix, OctavePrefixScope::OneNote}) {
        std::vector<std::string> alone;
        for (const std::string& each : *pieces) {
            EXPECT_LE(each.size(), maxOctets);
            std::ranges::copy(soundOf(tuneOf(each, reading)), std::back_inserter(alone));
        }
        EXPECT_EQ(alone, soundOf(whole));
        EXPECT_EQ(soundOf(tuneOf(*again, reading)), soundOf(whole));
    }
    EXPECT_EQ(perform(tuneOf(*again))->length, perform(whole)->length);
    EXPECT_EQ(streamedKeys(*again), keysOf(whole));
}

TEST(Pieces, EachRestatesWhatIsInForce) {
    EXPECT_THAT(splitIMelody("BEAT:90\nVOLUME:V9\nMELODY:ledonc2*5d2*4e2f2g2", 67 + 9 + 13).value(),
                ElementsAre(piece("BEAT:90\r\nMELODY:ledonV9c2*5d2"),
                            piece("BEAT:90\r\nMELODY:V9ledon*4e2f2"), piece("BEAT:90\r\nMELODY:V9ledong2")));
}

TEST(Pieces, ARepeatStaysWholeOrIsWrittenOut) {
    EXPECT_THAT(splitIMelody("MELODY:c2(d2e2@9)", 67 + 8).value(),
                ElementsAre(piece("MELODY:c2"), piece("MELODY:(d2e2@9)")));
    EXPECT_THAT(splitIMelody("MELODY:(c2d2e2@2)", 67 + 8).value(),
                ElementsAre(piece("MELODY:c2d2e2c2"), piece("MELODY:d2e2")));
}

TEST(Pieces, ATextThatDoesNotFitIsNamed) {
    Problems notes;
    EXPECT_THAT(splitIMelody("NAME:A rather long name\nCOMPOSER:Me\nMELODY:c2d2", 67 + 15, &notes).value(),
                ElementsAre(piece("COMPOSER:Me\r\nMELODY:c2"), piece("MELODY:d2")));
    ASSERT_EQ(notes.size(), 1U);
    EXPECT_EQ(toEnglish(notes[0].cause), "The NAME line of the melody does not fit and is left out");
}

TEST(Pieces, RefusesRatherThanCuts) {
    EXPECT_EQ(splitIMelody("MELODY:(c2d2e2@0)", 67 + 9).error().id, "melody-endless-too-long");
    EXPECT_TRUE(splitIMelody("NAME:N\nMELODY:(c2d2e2@0)", 67 + 10));
    EXPECT_EQ(splitIMelody("MELODY:c2", 68).error().id, "melody-piece-too-small");
    EXPECT_EQ(splitIMelody("MELODY:c2", 0).error().id, "melody-piece-too-small");
    EXPECT_EQ(splitIMelody("MELODY:(c2@0)(c2d2@600000)", 128).error().id, "melody-too-many-notes");
    EXPECT_EQ(splitIMelody("filler", 128).error().id, "imelody-no-melody");
}

TEST(Pieces, JoiningDropsTheLaterHeaders) {
    EXPECT_EQ(joined({piece("BEAT:90\r\nMELODY:c2"), piece("BEAT:90\r\nMELODY:d2\r\n e2"), "MELODY:f2"}),
              piece("BEAT:90\r\nMELODY:c2d2e2f2"));
    EXPECT_EQ(joined({"MELODY:c2", "MELODY:d2\nVOLUME:V3"}), "MELODY:c2V3d2");
}

TEST(Pieces, NothingIsJoinedThatWouldBeAltered) {
    EXPECT_FALSE(joined({}));
    for (const char* other : {"filler", "BEAT:90\nMELODY:d2", "STYLE:S1\nMELODY:d2", "MELODY:(d2",
                              "MELODY:d2\nEND:IMELODY\nmore"})
        EXPECT_FALSE(joined({"MELODY:c2", other})) << other;
    EXPECT_FALSE(joined({"filler", "MELODY:c2"}));
}

TEST(Pieces, RandomTunesAreRightAloneAndJoined) {
    std::mt19937 random(3);
    for (int round = 0; round < 200 && !HasFailure(); ++round) {
        const std::string text = writeIMelodyLossless(randomTune(random));
        SCOPED_TRACE(text);
        expectSplitAlike(text, 118 + random() % 30);
    }
}

TEST(Pieces, TheCorpusFitsTheBasicElement) {
    SKIP_WITHOUT_CORPUS();
    const auto files = filesIn(sharedPath("corpus/files/imelody"), ".imy");
    ASSERT_FALSE(files.empty());
    for (const auto& file : files) {
        SCOPED_TRACE(file);
        expectSplitAlike(contentsOf(file), 128);
    }
}

}  // namespace
}  // namespace ems::melody
