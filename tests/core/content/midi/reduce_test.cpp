#include "core/content/midi/edit.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "tests/core/content/midi/songs.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::midi {
namespace {

using test::audibleNotesOf;
using testing::ElementsAre;

void expectTrack(const Song& song, std::string_view track) {
    EXPECT_EQ(toHex(writeSmf(song)), toHex(test::smfOf({track})));
}

std::optional<int> hundreds(const Bytes& file) {
    return static_cast<int>(file.size() + 99) / 100;
}

/// Three channels, with a note on each every half second.
Song trio(int notes) {
    std::string track;
    for (int i = 0; i < notes; ++i)
        track += "00 903040 00 914840 00 923C40 60 903000 00 914800 00 923C00";
    return test::songOf(track);
}

TEST(Reduce, LeavesOutWhatIsNotHeardAndSaysWhatItSaved) {
    const Bytes file = test::smfOf({"00 FF030141 00 FF020142 00 FF5103 07A120 00 B05B28 00 B00A40 00 C105 "
                                    "00 903C40 60 803C40"});
    Problems notes;
    EXPECT_EQ(reduceFile(file, notes), test::smfOf({"00 FF020142 00 903C40 60 3C00"}));
    EXPECT_THAT(toEnglish(notes.at(0).cause),
                testing::AllOf(testing::StartsWith("Reduced from 62 to 38 octets"),
                               testing::HasSubstr("5 saved on texts"), testing::HasSubstr("17 on messages"),
                               testing::HasSubstr("2 by running status")));
}

TEST(Reduce, KeepsWhatIsHeard) {
    for (const std::string_view track : {
             "00 B06500 00 6400 00 060C 00 E00050 00 903C40 60 E00040",  // The range of a bend.
             "00 B06500 00 6402 00 0642 00 903C40",                      // Tuning.
             "00 B0407F 00 903C40 10 3C00 10 B04000 00 407F",            // A change of pedal.
             "00 C005 00 903C40 00 B00078 00 C005 00 903C40",            // The same program of another bank.
             "00 B00720 00 F005 7E7F0901F7 00 B00720 00 903C40",
             "00 903C40 60 B07B00",
         })
        expectTrack(reduced(test::songOf(track)), track);
    expectTrack(reduced(test::songOf("00 B06500 00 6400 00 060C 00 E00040 00 903C40")), "00 903C40");
}

TEST(Reduce, RandomSongsSoundTheSame) {
    std::mt19937 random(2);
    for (int round = 0; round < 150; ++round) {
        const Song song = test::randomSong(random);
        const Song after = readSong(writeSmf(reduced(song))).value();
        ASSERT_EQ(audibleNotesOf(after), audibleNotesOf(song)) << round;
        ASSERT_LT(after.events.size(), song.events.size());
    }
}

TEST(Reduce, TheCorpusShrinksAndKeepsItsNotesAndMip) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& path : test::filesIn(test::sharedPath("corpus/files/midi"))) {
        const Bytes file = test::corpusMidi(path.filename().string());
        Problems notes;
        const Bytes small = reduceFile(file, notes).value();
        EXPECT_LT(small.size(), file.size());
        EXPECT_EQ(audibleNotesOf(readSong(small).value()), audibleNotesOf(readSong(file).value())) << path;
        EXPECT_EQ(mipOf(readSong(small).value()), mipOf(readSong(file).value()));
        notes.clear();
        EXPECT_EQ(reduceFile(small, notes), small);
        EXPECT_TRUE(notes.empty());
    }
}

TEST(MidiEdit, TrimmingCutsNotesAndCarriesTheState) {
    const Song song = test::songOf("00 C005 00 B00710 00 903040 10 B00720 00 FF5103 061A80 00 903C40 "
                                   "10 3040 00 3000 10 3C00 00 B0407F 10 903000 10 3E40");
    expectTrack(edited(song, {.from = 0x20, .to = 0x38}),
                "00 C005 00 B00720 00 FF5103 061A80 00 903C40 00 3040 10 3C00 00 B0407F 08 903000 00 B04000");
}

TEST(MidiEdit, TrimmedRandomSongsKeepTheNotesInRange) {
    std::mt19937 random(3);
    for (int round = 0; round < 100; ++round) {
        const Song song = test::randomSong(random);
        const MidiEdit edit{song.end / 3, song.end * 2 / 3};
        const auto inner = [](const Song& of, Tick from, Tick to) {
            std::vector<std::array<Tick, 4>> found;
            for (const MidiNote& note : extractNotes(of))
                if (note.start > from && note.start < to)
                    found.push_back({note.start - from, std::min(note.keyUp, to) - from, note.key,
                                     note.instrument.program});
            return found;
        };
        ASSERT_EQ(inner(edited(song, edit), 0, *edit.to - edit.from), inner(song, edit.from, *edit.to))
            << round;
    }
}

TEST(MidiEdit, TheMipMessageFollowsWhatIsLeft) {
    const Song song = withMip(trio(1), {{2, 4}, {0, 5}, {1, 6}});
    EXPECT_EQ(mipOf(edited(song, {})), (Mip{{2, 4}, {0, 5}, {1, 6}}));
    EXPECT_EQ(mipOf(edited(song, {.dropped = 0b001})), (Mip{{2, 1}, {1, 2}}));
    EXPECT_EQ(mipOf(edited(trio(1), {.dropped = 0b001})), std::nullopt);
    EXPECT_EQ(mipOf(edited(trio(1), {.priority = ChannelPriority{1, 0, 2}})), (Mip{{1, 1}, {0, 2}, {2, 3}}));
}

TEST(Fit, ShortensAndThenDropsTheLeastImportant) {
    // A file takes 14 octets, a track 13 and a note 6. The highest channel is the lead.
    const Song song = trio(60);
    EXPECT_EQ(fitToSegments(song, {}, 12, hundreds), MidiEdit{});
    EXPECT_EQ(fitToSegments(song, {}, 6, hundreds), (MidiEdit{.to = 30 * 96}));
    EXPECT_EQ(fitToSegments(song, {}, 3, hundreds), (MidiEdit{.to = 21 * 96, .dropped = 0b100}));
    const MidiEdit smallest = fitToSegments(song, {}, 1, hundreds).value();
    EXPECT_EQ(smallest, (MidiEdit{.to = 12 * 96, .dropped = 0b101}));
    const Problems losses = describeLosses(song, smallest);
    EXPECT_THAT((std::array{toEnglish(losses.at(0).cause), toEnglish(losses.at(1).cause)}),
                ElementsAre("Only 6.0 of the 30.0 seconds are kept", "These channels are left out: 1, 3"));
    EXPECT_EQ(fitToSegments(song, {}, 1, [](const Bytes&) { return std::nullopt; }).error().id,
              "does-not-fit");
}

}  // namespace
}  // namespace ems::midi
