#include "core/content/melody/imelody.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "tests/core/content/midi/songs.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::midi {
namespace {

using testing::ElementsAre;

/// The tempo and the notes, or the cause of the failure.
std::string melodyOf(const Song& song, std::optional<int> channel = {}) {
    Problems notes;
    const auto tune = songToTune(song, channel, notes);
    if (!tune)
        return toEnglish(tune.error().cause);
    const std::string text = melody::writeIMelody(*tune);
    const std::size_t start = text.find("\nMELODY:") + 8;
    return std::to_string(tune->beat) + ' ' + text.substr(start, text.find('\r', start) - start);
}

Song songFrom(const std::string& imelody, Problems& notes) {
    return tuneToSong(melody::readIMelody(imelody).value(), 2, notes).value();
}

TEST(MelodyToMidi, KeepsPitchLengthVolumeAndVibration) {
    Problems notes;
    const Song song = songFrom("BEAT:100\nSTYLE:S2\nMELODY:vibeona2ledonvibeoffr3V15*8b3", notes);
    EXPECT_EQ(toHex(writeSmf(song)),
              toHex(test::hex("4D546864 00000006 0000 0001 0060 4D54726B 0000002E 00 FF5103 0927C0 00 C04F "
                              "00 B10079 00 2006 00 C17C 00 913264 00 905157 30 5100 30 913200 "
                              "30 90777F 18 7700 18 FF2F00")));
    EXPECT_THAT(test::idsOf(notes), ElementsAre("midi-no-lights", "midi-notes-lowered"));
}

TEST(MelodyToMidi, BoundsAnEndlessRepeat) {
    Problems notes;
    EXPECT_EQ(melodyOf(songFrom("MELODY:(c2d3@0)", notes)), "120 c2d3c2d3");
    EXPECT_THAT(test::idsOf(notes), ElementsAre("endless-repeat-bounded"));
}

TEST(MidiToMelody, EveryLengthComesBack) {
    std::mt19937 random(4);
    for (int round = 0; round < 100; ++round) {
        melody::Tune tune{.beat = static_cast<int>(25 + random() % 876)};
        for (int i = 0; i < 20; ++i) {
            const melody::NoteLength length{static_cast<int>(random() % 6),
                                            static_cast<melody::DurationSpecifier>(random() % 4)};
            tune.add({melody::Note{static_cast<int>(40 + random() % 60), length}});
        }
        Problems notes;
        const Song song = tuneToSong(tune, 1, notes).value();
        ASSERT_EQ(melody::writeIMelody(songToTune(song, {}, notes).value()), melody::writeIMelody(tune));
    }
}

TEST(MidiToMelody, KeepsRests) {
    Problems notes;
    EXPECT_EQ(melodyOf(songFrom("MELODY:c2r3d3.r5e3;e3;e3;r0f2", notes)), "120 c2r3d3.r5e3;e3;e3;r0f2");
}

TEST(MidiToMelody, TakesTheTopVoice) {
    // A chord, a low note under its top one, and one after it.
    EXPECT_EQ(melodyOf(test::songOf(
                  "00 904840 00 5140 01 4C40 2F 4A40 2F 4A00 01 4800 00 5100 00 4C00 00 4840 60 4800")),
              "120 a2c2");
}

TEST(MidiToMelody, QuantisesLoosePlaying) {
    EXPECT_EQ(melodyOf(test::songOf("62 904840 50 4800 0B 4A40 2A 4A00 0A 4C40 29 4C00 64 4D40 5A 4D00")),
              "120 c2d3e3r2f2");
}

TEST(MidiToMelody, ShortNotesOnAStraightGridAreNoTriplets) {
    EXPECT_EQ(melodyOf(test::songOf("00 904840 0F 4800 21 4A40 2E 4A00")), "120 c5r4.d3");
}

TEST(MidiToMelody, EvensOutTheTempo) {
    const Song song = test::songOf("00 904840 8300 4800 00 FF5103 03D090 00 904A40 60 4A00 "
                                   "00 FF5103 0927C0 00 904C40 60 4C00");
    EXPECT_EQ(melodyOf(song), "120 c0d3e2");
    Problems notes;
    ASSERT_TRUE(songToTune(song, {}, notes));
    EXPECT_THAT(test::idsOf(notes), ElementsAre("midi-top-voice", "midi-tempo-evened"));
}

TEST(MidiToMelody, ChoosesAChannel) {
    const Song song = test::songOf("00 904840 00 915140 00 996040 60 904800 00 915100");
    EXPECT_EQ(melodyOf(song), "120 a2");
    EXPECT_EQ(melodyOf(song, 0), "120 c2");
    EXPECT_EQ(melodyOf(song, 4), "Channel 5 has no notes; these have: 1, 2, 10");
    EXPECT_EQ(melodyOf(song, 9), "Channel 10 (Drums) has no pitches to make a melody of");
    EXPECT_EQ(melodyOf(test::songOf("")), "The MIDI file has no notes that a melody could be made of");
}

}  // namespace
}  // namespace ems::midi
