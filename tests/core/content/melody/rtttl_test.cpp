#include "core/content/melody/rtttl.h"
#include "tests/core/content/melody/tunes.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::melody {
namespace {

using namespace test;
using testing::ElementsAre;

class Rtttl : public testing::Test {
protected:
    Tune read(std::string_view text) {
        notes.clear();
        const auto tune = readRtttl(text, notes);
        EXPECT_EQ(errorOf(tune), "read") << text;
        return tune.value_or(Tune());
    }

    std::string write(std::string_view imelody, RtttlDialect dialect = RtttlDialect::Rtttl) {
        notes.clear();
        return writeRtttl(tuneOf(imelody), notes, dialect).value();
    }

    Problems notes;
};

TEST_F(Rtttl, FollowsTheGrammarAndItsDefaults) {
    EXPECT_EQ(read("N:d=8,o=5,b=100:a,2a4,c#6.,16p,1b7"),
              tuneOf("NAME:N\nBEAT:100\nMELODY:a3*3a1*5#c3.r4*6b0"));
    EXPECT_EQ(read("::a"), tuneOf("BEAT:63\nMELODY:*5a2"));
    EXPECT_THAT(notes, ElementsAre());
}

TEST_F(Rtttl, ReadsTheSpellingsFoundInTheWild) {
    const Tune clean = read("N:d=4,o=5,b=90:8c#6.,b,f");
    for (const char* text :
         {"N:d=4,o=5,b=90:8c#.6,h,e#", "N:b90,o5,d4:8.c_6,b5,4f,", "N:o=5,b=90:8#c6.,,b,f\r\n",
          "\xEF\xBB\xBF\n N : D=4, O=5, B=90 :\n8C.#6, B,\nF\n\n", "N::b=90,o5,8c#6.,b,f",
          "N:b90,8c#6.,b5,f5"})
        EXPECT_EQ(read(text), clean) << text;
    EXPECT_EQ(read("A: B:d=4:c").name, "A: B");
    EXPECT_EQ(read("b=90:c").beat, 90);
    EXPECT_THAT(keysOf(read("N:x=1:b#4,a2")), ElementsAre(72, 45));
    EXPECT_THAT(idsOf(notes), ElementsAre("rtttl-unknown-control"));
}

TEST_F(Rtttl, ReadsTheStyleAndLoopOfRtx) {
    EXPECT_EQ(read(":o=5,b=120,s=S,l=15:a"), tuneOf("STYLE:S2\nMELODY:(a2@0)"));
    EXPECT_EQ(read(":o=5,b=120,l=2:SC,a"), tuneOf("STYLE:S1\nMELODY:(a2@3)"));
}

TEST_F(Rtttl, KeepsTimeAcrossTemposThatIMelodyLacks) {
    EXPECT_EQ(read(":o=5,b=120:a,b=60,a,b180,a"), tuneOf("MELODY:a2a1a2;"));
    EXPECT_EQ(read(":o=5,b=20:a"), tuneOf("BEAT:40\nMELODY:a1"));
    EXPECT_EQ(read(":o=5,b=1000:a"), tuneOf("BEAT:500\nMELODY:a3"));
    EXPECT_THAT(notes, ElementsAre());
}

TEST_F(Rtttl, SaysWhatMovedOnReading) {
    EXPECT_EQ(read(":o=5,b=120:64a,a0,ss,b=125,a"), tuneOf("MELODY:a5;*0a2a2"));
    EXPECT_THAT(idsOf(notes),
                ElementsAre("rtttl-lengths-rounded", "rtttl-notes-raised", "rtttl-style-change"));
    EXPECT_THAT(toEnglish(notes.at(0).cause), testing::HasSubstr("2 notes"));
}

TEST_F(Rtttl, PlacesEachError) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "rtttl-no-sections 1:1"},     {"N:d=4:", "rtttl-syntax 1:7"},
        {"Für:d=3:a", "rtttl-value 1:7"},  {"N:b=0:a", "rtttl-value 1:5"},
        {"N:l=16:a", "rtttl-value 1:5"},   {"N:s=x:a", "rtttl-syntax 1:5"},
        {"N::a,\n8x", "rtttl-syntax 2:2"}, {"N::a,8db", "rtttl-syntax 1:8"},
        {"N::a10", "rtttl-value 1:5"},     {"A::a\nB::b", "rtttl-several-tunes 2:1"}};
    for (const auto& [text, error] : cases) {
        notes.clear();
        // Where notes are left, the fault is a warning.
        const Result<Tune> tune = readRtttl(text, notes);
        EXPECT_EQ(errorOf(tune ? Result<Tune>(fail(notes.at(0))) : tune), error) << text;
    }
}

TEST_F(Rtttl, WritesTheCommonestValuesAsDefaults) {
    EXPECT_EQ(write("NAME:N\nBEAT:100\nMELODY:(a3#a3@2)*5c2.r4*3b3"),
              "N:d=8,o=5,b=100:a,a#,a,a#,4c6.,16p,b4");
    EXPECT_EQ(write("STYLE:S2\nMELODY:(a2@0)", RtttlDialect::Rtx), ":d=4,o=5,b=120,s=S,l=15:a");
    EXPECT_EQ(write("MELODY:(a2@3)", RtttlDialect::Rtx), ":d=4,o=5,b=120,l=2:a");
    EXPECT_THAT(notes, ElementsAre());
}

TEST_F(Rtttl, SaysWhatMovedOnWriting) {
    EXPECT_EQ(write("MELODY:*1c2*2c2"), ":d=4,o=4,b=120:c,c5");
    EXPECT_EQ(toEnglish(notes.at(0).cause), "The tune goes up 2 octaves to fit octaves 4 to 7");
    EXPECT_EQ(write("MELODY:*0d2*3c2*6c2*8e2*3c2"), ":d=4,o=4,b=120:d,c,c7,e7,c");
    EXPECT_THAT(idsOf(notes), ElementsAre("rtttl-notes-moved"));
    EXPECT_EQ(write("MELODY:a2;a2;a2;"), ":d=8,o=5,b=120:a.,a,a.");
    EXPECT_THAT(idsOf(notes), ElementsAre("rtttl-lengths-changed"));
    EXPECT_EQ(write("NAME:Für: Elise, slowly"
                    "\nMELODY:a2"),
              "Für Elise:d=4,o=5,b=120:a");
    EXPECT_THAT(idsOf(notes), ElementsAre("rtttl-name-changed"));
    EXPECT_EQ(write("COMPOSER:C\nCOPYRIGHT:FREE\nSTYLE:S1\nMELODY:ledon(a2V0a2@0)"), ":d=4,o=5,b=120:a,p");
    EXPECT_EQ(idsOf(notes), std::vector<std::string_view>(6, "rtttl-left-out"));
    EXPECT_EQ(writeRtttl(tuneOf("MELODY:ledon"), notes).error().id, "rtttl-no-notes");
}

TEST_F(Rtttl, WhatIsWrittenReadsWithoutMovingAndDamageIsPlaced) {
    std::mt19937 random(5);
    for (int round = 0; round < 300; ++round) {
        Tune tune = randomTune(random);
        tune.add({Note{}});
        const std::string text = writeRtttl(tune, notes, RtttlDialect::Rtx).value();
        const Tune back = read(text);
        EXPECT_EQ(writeRtttl(back, notes, RtttlDialect::Rtx).value(), text);
        EXPECT_THAT(idsOf(notes), ElementsAre());
        if (const auto damaged = readRtttl(mutated(text, random), notes))
            EXPECT_EQ(errorOf(readIMelody(writeIMelody(*damaged))), "read");
        else
            EXPECT_TRUE(damaged.error().place.column);
    }
}

TEST_F(Rtttl, ReadsAndWritesTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    const auto files = filesIn(sharedPath("corpus/files/rtttl"), ".rtttl");
    ASSERT_FALSE(files.empty());
    for (const auto& file : files) {
        SCOPED_TRACE(file);
        const std::string text = contentsOf(file);
        if (file.stem() == "star") {
            read(text);
            EXPECT_EQ(toEnglish(describe(notes.at(0))),
                      "line 1, column 37: warning: This part is left out. Expected a comma, but found “b”");
            continue;
        }
        const Tune tune = read(text);
        EXPECT_THAT(idsOf(notes), ElementsAre());
        EXPECT_EQ(std::ssize(tune.blocks.at(0).items),
                  std::ranges::count(text.substr(text.rfind(':')), ',') + 1);
        EXPECT_EQ(perform(tuneOf(writeIMelody(tune))).value(), perform(tune).value());
        const Tune back = read(writeRtttl(tune, notes, RtttlDialect::Rtx).value());
        EXPECT_EQ(perform(back)->length, perform(tune)->length);
        EXPECT_EQ(back.blocks == tune.blocks, file.stem() != "elise-low-octaves");
    }
}

}  // namespace
}  // namespace ems::melody
