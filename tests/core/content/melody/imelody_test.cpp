#include "core/content/melody/emelody.h"
#include "tests/core/content/melody/tunes.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::melody {
namespace {

using namespace test;
using testing::ElementsAre;

std::vector<std::string> played(std::string_view imelody) {
    return eventsOf(perform(tuneOf(imelody)).value());
}

std::string rewritten(std::string_view notes) {
    const std::string text = writeIMelody(tuneOf("MELODY:" + std::string(notes)));
    const std::size_t begin = text.find("\nMELODY:") + 8;
    return text.substr(begin, text.find('\r', begin) - begin);
}

TEST(IMelody, ReadsEveryHeader) {
    const Tune tune = tuneOf("BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nNAME:Two: li\r\n nes\r\n"
                             "COMPOSER:F\xFCr\r\nBEAT:63\r\nSTYLE:S2\r\nVOLUME:V12\r\nCOPYRIGHT:FREE\r\n"
                             "MELODY:a2\r\nEND:IMELODY\r\n");
    EXPECT_EQ(tune, (Tune{"Two: lines",
                          "Für",
                          63,
                          MelodyStyle::Staccato,
                          12,
                          {{"COPYRIGHT", "FREE"}},
                          {{{{Note{81, {2}}}}}}}));
    EXPECT_EQ(tuneOf("VOLUME:V+\nMELODY:a2").volume, 8);
}

TEST(IMelody, ReadsTheFormsThatSendersUse) {
    const Tune clean = tuneOf("STYLE:S1\r\nVOLUME:V9\r\nMELODY:a2:V+backon#c3\r\nEND:IMELODY\r\n");
    for (const std::string_view text : std::initializer_list<std::string_view>{
             "BEGIN:IMELODY\nVERSION:1.0\nSTYLE:1\nVOLUME:9\nMELODY:a2:+backon#c3",
             "\xEF\xBB\xBFvolume: v9\rStyle : s1\r\rmelody: A2: v+ BACKON #C3\rend:imelody\r\r",
             "MELODY:a2\r\n :V\r\n\t+ba\r\n ckon#c3\r\nSTYLE:S1\r\nVOLUME:V9\r\n",
             "  STYLE:S1\n  VOLUME:V9\n  MELODY:\na2:V+\nbackon#c3\n  END:IMELODY",
             "STYLE:S1\nVOLUME:V9\nMELODY:a2:V+\nMELODY:backon#c3"})
        EXPECT_EQ(tuneOf(text), clean) << text;
}

TEST(IMelody, GivesEachPitchItsKey) {
    EXPECT_THAT(keysOf(tuneOf("MELODY:c2#c2&d2d2e2f2g2a2&b2b2*0&c2*0a2*8a2*8#b2")),
                ElementsAre(72, 73, 73, 74, 76, 77, 79, 81, 82, 83, 23, 33, 129, 132));
}

TEST(IMelody, GuessesHowFarAnOctaveReaches) {
    EXPECT_THAT(keysOf(tuneOf("MELODY:*5c2c2*4c2")), ElementsAre(84, 84, 72));
    EXPECT_THAT(keysOf(tuneOf("NAME:*4\nMELODY:*5c2c2")), ElementsAre(84, 72));
    EXPECT_THAT(keysOf(tuneOf("MELODY:*5c2c2", OctavePrefixScope::UntilNextPrefix)), ElementsAre(84, 84));
    EXPECT_THAT(keysOf(tuneOf("MELODY:*5c2c2*4c2", OctavePrefixScope::OneNote)), ElementsAre(84, 72, 72));
}

TEST(IMelody, KnowsWhereEachItemStands) {
    const Tune tune = tuneOf("MELODY:a2. (*5c\n 3@2) ");
    ASSERT_EQ(tune.blocks.size(), 2U);
    const auto ends = [](SourceRange source) { return std::pair<int, int>(source.begin, source.end); };
    EXPECT_EQ(ends(tune.blocks[0].items[0].source), std::pair(7, 10));
    EXPECT_EQ(ends(tune.blocks[1].items[0].source), std::pair(12, 18));
    EXPECT_EQ(ends(tune.blocks[1].repeat->source), std::pair(11, 21));
}

TEST(IMelody, PlacesEachError) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "imelody-no-melody 1:1"},
        {"a2b2", "imelody-no-melody 1:1"},
        {"MELODY:\r\nEND:IMELODY", "imelody-empty 1:8"},
        {"BEAT:120\r\nMELODY:a2\r\n a6", "imelody-syntax 3:3"},
        {"MELODY:a2h2", "imelody-syntax 1:10"},
        {"MELODY:a\n", "imelody-syntax 1:9"},
        {"\xEF\xBB\xBFMELODY:*9a2", "imelody-syntax 1:9"},
        {"MELODY:#r2", "imelody-syntax 1:9"},
        {"MELODY:V16", "imelody-volume 1:8"},
        {"MELODY:(a2(b2@2)@2)", "imelody-nested-repeat 1:11"},
        {"MELODY:(a2)", "imelody-syntax 1:11"},
        {"MELODY:(@2)", "imelody-syntax 1:9"},
        {"MELODY:(a2@)", "imelody-syntax 1:12"},
        {"MELODY:(a2@2", "imelody-syntax 1:13"},
        {"MELODY:(a2@99999999999999999999)", "melody-too-many-notes 1:8"},
        {"MELODY:a2\rBEAT:24", "imelody-header 2:6"},
        {"BEAT:901\nMELODY:a2", "imelody-header 1:6"},
        {"STYLE:S3\nMELODY:a2", "imelody-header 1:7"},
        {"VOLUME:loud\nMELODY:a2", "imelody-header 1:8"},
        {"BEGIN:EMELODY\nMELODY:ab", "imelody-header 1:7"},
        {"BEAT:60\nBEAT:90\nMELODY:a2", "imelody-header-twice 2:1"}};
    for (const auto& [text, error] : cases)
        EXPECT_EQ(errorOf(readIMelody(text)), error) << text;
    EXPECT_EQ(toEnglish(readIMelody("MELODY:a6").error().cause),
              "Expected a length from 0 to 5, but found “6”");
}

TEST(IMelody, SaysWhatItForgave) {
    Problems notes;
    EXPECT_EQ(readIMelody("MELODY:a2(b2\nEND:IMELODY\nMELODY:c2", notes).value(), tuneOf("MELODY:a2b2"));
    EXPECT_THAT(idsOf(notes), ElementsAre("imelody-open-repeat", "imelody-stray-text"));
}

TEST(Performance, TimesEveryLengthAndStyle) {
    EXPECT_THAT(played("BEAT:60\nSTYLE:S1\nMELODY:a0a2.a2:r1a2;vibeona5"),
                ElementsAre("0 81 V7 4000", "4000 81 V7 1500", "5500 81 V7 1750", "9250 81 V7 667",
                            "9917 switch 1 on", "9917 81 V7 125"));
    EXPECT_THAT(played("MELODY:a2a2"), ElementsAre("0 81 V7 476", "500 81 V7 476"));
    EXPECT_THAT(played("STYLE:S2\nMELODY:a2a2"), ElementsAre("0 81 V7 250", "500 81 V7 250"));
}

TEST(Performance, StepsTheVolumeAfterEachPassAndKeepsIt) {
    EXPECT_THAT(played("STYLE:S1\nMELODY:V13(a2@3V+)V-b2V0V-c2"),
                ElementsAre("0 81 V13 500", "500 81 V14 500", "1000 81 V15 500", "1500 83 V14 500",
                            "2000 72 V0 500"));
}

TEST(Performance, LoopsAnEndlessRepeatOnceItsVolumeHasSettled) {
    const Tune tune = tuneOf("STYLE:S1\nMELODY:V14(a2@0V+)c2");
    const Performance endless = perform(tune).value();
    EXPECT_THAT(eventsOf(endless), ElementsAre("0 81 V14 500", "500 81 V15 500"));
    EXPECT_EQ(endless.loop, (PerformanceLoop{1, std::chrono::milliseconds(500)}));
    EXPECT_EQ(perform(tune, 3)->length, std::chrono::milliseconds(1500));
    EXPECT_FALSE(perform(tune, 3)->loop);
    EXPECT_FALSE(perform(tuneOf("MELODY:a2(ledon@0)"))->loop);
}

TEST(Performance, StopsAtAMillionNotesAndDoesNotDrift) {
    EXPECT_EQ(perform(tuneOf("BEAT:900\nMELODY:(r2@1000000)"))->length, PerformanceTime(66'666'666'666));
    EXPECT_EQ(perform(tuneOf("MELODY:a2(a2a2@500000)")).error().id, "melody-too-many-notes");
}

TEST(IMelodyWriter, WritesOnlyTheLinesThatAreNeeded) {
    EXPECT_EQ(writeIMelody(tuneOf("BEAT:120\nSTYLE:S0\nMELODY:a2")).size(), 67U + 2);
    EXPECT_EQ(writeIMelody(tuneOf("MELODY:a2\nVOLUME:15\nSTYLE:1\nBEAT:90\nNAME:N")),
              "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nNAME:N\r\nBEAT:90\r\nSTYLE:S1\r\n"
              "MELODY:V15a2\r\nEND:IMELODY\r\n");
}

TEST(IMelodyWriter, OmitsAnOctaveOnlyWhereBothReadingsAgree) {
    EXPECT_EQ(rewritten("*4c2*4d2*5c2d2*4e2r2f2"), "c2d2*5c2*5d2*4e2r2f2");
    EXPECT_EQ(rewritten("c2(*4d2*5d2@4)"), "c2(*4d2*5d2@4)");
    EXPECT_EQ(rewritten("c2(*4d2*5d2*4e2@4)f2"), "c2(d2*5d2*4e2@4)f2");
}

TEST(IMelodyWriter, DropsWhatChangesNothing) {
    EXPECT_EQ(rewritten("V7a2V+V+V+a2V11a2V11a2"), "a2V10a2V+a2a2");
    EXPECT_EQ(rewritten("r3r4r4a2r2r3a2r1r5"), "r2a2r2.a2r1r5");
    EXPECT_EQ(rewritten("(a2b2@1)(c2@3)(d2@4)(e2@0)"), "a2b2c2c2c2(d2@4)(e2@0)");
    EXPECT_EQ(rewritten("V7"), "V7");
}

void expectWrittenAlike(const Tune& tune) {
    const std::string text = writeIMelody(tune);
    SCOPED_TRACE(text);
    for (const auto reading : {OctavePrefixScope::UntilNextPrefix, OctavePrefixScope::OneNote}) {
        EXPECT_EQ(perform(tuneOf(text, reading)).value(), perform(tune).value());
        EXPECT_EQ(tuneOf(writeIMelodyLossless(tune), reading), tune);
    }
    EXPECT_EQ(streamedKeys(text), keysOf(tune));
    EXPECT_LE(text.size(), writeIMelodyLossless(tune).size());
    std::istringstream lines(writeIMelodyLossless(tune));
    for (std::string line; std::getline(lines, line);)
        EXPECT_LE(line.size(), 75U + 1);
}

TEST(IMelodyWriter, RandomTunesPlayAlikeInEveryReader) {
    std::mt19937 random(1);
    for (int round = 0; round < 300 && !HasFailure(); ++round)
        expectWrittenAlike(randomTune(random));
}

TEST(IMelody, ADamagedTextIsRefusedWithAPlaceOrWrittenAlike) {
    std::mt19937 random(2);
    for (int round = 0; round < 1000; ++round) {
        const std::string text = mutated(writeIMelodyLossless(randomTune(random)), random);
        if (const auto tune = readIMelody(text))
            EXPECT_EQ(perform(tuneOf(writeIMelody(*tune)), 2).value(), perform(*tune, 2).value()) << text;
        else
            EXPECT_TRUE(tune.error().place.line && tune.error().place.column) << text;
    }
}

TEST(IMelody, ReadsAndWritesTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    const auto files = filesIn(sharedPath("corpus/files/imelody"), ".imy");
    ASSERT_FALSE(files.empty());
    for (const auto& file : files) {
        SCOPED_TRACE(file);
        const std::string text = contentsOf(file);
        const std::string name = file.filename().string();
        const bool oneNote = name.starts_with("jcontrol") || name.starts_with("star");
        EXPECT_EQ(guessOctavePrefixScope(text),
                  oneNote ? OctavePrefixScope::OneNote : OctavePrefixScope::UntilNextPrefix);
        expectWrittenAlike(tuneOf(text));
    }
    const Tune kalinka = tuneOf(contentsOf(sharedPath("corpus/files/imelody/kalinka.imy")));
    EXPECT_THAT(keysOf(kalinka), ElementsAre(76, 74, 71, 72, 74, 71, 72, 74, 72, 71, 69, 76, 76, 76, 74, 72,
                                             71, 72, 74, 71, 72, 74, 72, 71, 69));
    EXPECT_EQ(perform(kalinka)->length, std::chrono::milliseconds(11250));
}

TEST(EMelody, BecomesATune) {
    Problems notes;
    const auto tune =
        readEMelody("BEGIN:EMELODY\r\nVERSION:1.0\r\nNAME:N\r\nMELODY:cDp#f(b)B+c+#C#+c\r\n++bP\r\n"
                    "END:EMELODY\r\n",
                    notes);
    EXPECT_EQ(tune.value(), tuneOf("NAME:N\nMELODY:c3d2r3#f3&b2*5c3*5#c2*5#c3*6b3r2"));
    EXPECT_THAT(idsOf(notes), ElementsAre("emelody-assumed"));
    EXPECT_EQ(errorOf(readEMelody("NAME:N\nMELODY:#x", notes)), "emelody-syntax 2:9");
    EXPECT_EQ(errorOf(readEMelody("MELODY:+++++", notes)), "emelody-syntax 1:12");
    EXPECT_EQ(errorOf(readEMelody("BEGIN:EMELODY", notes)), "emelody-no-melody 1:1");
}

}  // namespace
}  // namespace ems::melody
