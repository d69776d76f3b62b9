#include "core/content/midi/check.h"
#include "core/content/midi/edit.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "tests/core/content/midi/songs.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::midi {
namespace {

using namespace std::chrono_literals;
using test::hex;
using test::idsOf;
using test::smfOf;
using testing::ElementsAre;
using testing::IsEmpty;

std::string refusalOf(const Bytes& file) {
    const auto song = readSong(file);
    return song ? "read"
                : std::string(song.error().id) + " at " +
                      std::to_string(song.error().place.offset.value_or(0));
}

std::vector<std::string_view> forgivenIn(const Bytes& file) {
    Problems notes;
    const auto smf = readSmf(file, notes);
    EXPECT_TRUE(smf && extractNotes(smf->song).size() == 1);
    return idsOf(notes);
}

Bytes withOctets(Bytes file, std::size_t offset, std::string_view digits) {
    std::ranges::copy(hex(digits), file.begin() + static_cast<std::ptrdiff_t>(offset));
    return file;
}

constexpr std::string_view kOneNote = "00 903C40 60 3C00";

TEST(Smf, WritesTheRunningStatusOfH1) {
    const Song song = test::songOf("00 912E23 0E 912B50 0E 812E64 00 812B64");
    EXPECT_EQ(writeSmf(song), smfOf({"00 912E23 0E 2B50 0E 2E00 00 2B00"}));
}

TEST(Smf, MergesTracksAndFollowsTheTempo) {
    const Song song = readSong(smfOf({"60 FF5103 0F4240", "00 903C40 8140 3C00"})).value();
    ASSERT_EQ(song.events.size(), 3U);
    EXPECT_EQ(song.events[1], (MidiEvent{96, Tempo{1'000'000}}));
    EXPECT_EQ(song.end, 192);
    EXPECT_EQ(TempoMap(song).timeOf(192), 1500ms);
    EXPECT_EQ(TempoMap(song).tickAt(1000ms), 144);
}

TEST(Smf, WritesDeltaTimesOfEveryLength) {
    Song song = test::songOf("7F C001 8100 02 FF7F 03 818000 04 81808000 05");
    EXPECT_EQ(song.end, 0x7F + 0x80 + 0x3FFF + 0x4000 + 0x200000);
    EXPECT_EQ(writeSmf(song), smfOf({"7F C001 8100 02 FF7F 03 818000 04 81808000 05"}));
}

TEST(Smf, TurnsTimeCodeIntoBeats) {
    // 25 frames of 40 ticks make a tick a millisecond, whatever the tempo says.
    const Bytes file = withOctets(smfOf({"00 FF5103 030D40 00 903C40 8374 3C00"}), 12, "E728");
    const Song song = readSong(writeSmf(readSong(file).value())).value();
    EXPECT_EQ(TempoMap(song).timeOf(song.end), 500ms);
    EXPECT_THAT(idsOf(check(file)), ElementsAre("midi-smpte"));
}

TEST(Smf, AnErrorHasItsOffset) {
    const Bytes good = smfOf({kOneNote});
    EXPECT_EQ(refusalOf({}), "midi-no-header at 0");
    EXPECT_EQ(refusalOf(hex("4D546864 0000")), "midi-cut-short at 6");
    EXPECT_EQ(refusalOf(withOctets(good, 8, "0002")), "midi-type at 8");
    EXPECT_EQ(refusalOf(withOctets(good, 12, "0000")), "midi-syntax at 12");
    EXPECT_EQ(refusalOf(smfOf({})), "midi-no-track at 14");
    EXPECT_EQ(refusalOf(smfOf({"00 3C40"})), "midi-syntax at 23");
    EXPECT_EQ(refusalOf(smfOf({"00 903C90"})), "midi-syntax at 25");
    EXPECT_EQ(refusalOf(smfOf({"8080808000 903C40"})), "midi-syntax at 22");
    EXPECT_EQ(refusalOf(smfOf({"00 FF5103 000000"})), "midi-syntax at 23");
    EXPECT_EQ(refusalOf(smfOf({"00 FF017F 41"})), "midi-cut-short at 23");
    for (std::size_t size = 0; size < good.size(); ++size)
        EXPECT_FALSE(readSong(ByteSpan(good).first(size))) << size;
}

TEST(Smf, RefusesWhatPassesALimit) {
    EXPECT_EQ(refusalOf(smfOf({"FFFFFF7F 903C40"})), "midi-too-long at 0");
    Bytes file = hex("4D546864 00000006 0000 0001 0060 4D54726B 002DC6C4 00903C40");
    file.resize(file.size() + 3'000'000, 1);
    EXPECT_EQ(toEnglish(readSong(file).error().cause),
              "The MIDI file has more than the limit of 1000000 notes");
}

TEST(Smf, ForgivesWhatRealFilesDo) {
    const Bytes good = smfOf({kOneNote});
    EXPECT_THAT(forgivenIn(good), IsEmpty());
    EXPECT_THAT(forgivenIn(smfOf({"00 903C40 00 FF010141 60 3C00"})), IsEmpty());
    EXPECT_THAT(forgivenIn(withOctets(good, 10, "0002")), ElementsAre("midi-track-count"));
    EXPECT_THAT(forgivenIn(withOctets(good, 20, "01")), ElementsAre("midi-track-length"));
    EXPECT_THAT(forgivenIn(withOctets({good.begin(), good.end() - 4}, 21, "07")),
                ElementsAre("midi-no-end-of-track"));
    EXPECT_THAT(forgivenIn(withOctets(smfOf({"", kOneNote}), 9, "00")), ElementsAre("midi-tracks-in-type-0"));
    Bytes wrapped = hex("52494646 00000000 524D4944 64617461 00000000");
    append(wrapped, good);
    append(wrapped, hex("1A1A"));
    EXPECT_THAT(forgivenIn(wrapped), ElementsAre("midi-stray-octets"));
}

TEST(Smf, KeepsThePacketsOfASystemMessageTogetherAmongTracks) {
    const Song song = readSong(smfOf({"00 F002 4312 10 F702 00F7", "08 C005"})).value();
    EXPECT_EQ(writeSmf(song, SmfType::OneTrack), smfOf({"08 C005 08 F004 431200F7"}));
}

TEST(Smf, ClosesASystemMessageUnlessAPacketFollows) {
    EXPECT_EQ(writeSmf(test::songOf("00 F004 7E7F0901")), smfOf({"00 F005 7E7F0901F7"}));
    constexpr std::string_view kPackets = "00 F002 4312 10 F702 00F7";
    EXPECT_EQ(writeSmf(test::songOf(kPackets)), smfOf({kPackets}));
}

TEST(Smf, ChoosesTheSmallerTypeUnlessOrderWouldChange) {
    std::string duet;
    for (int i = 0; i < 10; ++i)
        duet += "01 903C40 00 913C40 01 903C00 00 913C00";
    EXPECT_EQ(writeSmf(test::songOf(duet))[9], 1);
    EXPECT_EQ(writeSmf(test::songOf("00 903C40 00 913C40"))[9], 0);
    EXPECT_EQ(writeSmf(test::songOf("00 C005 00 C105 00 F005 7E7F0901F7" + duet))[9], 0);
}

TEST(Smf, DamagedFilesAreReadOrRefused) {
    std::mt19937 random(1);
    int read = 0;
    for (int round = 0; round < 400; ++round) {
        Bytes file = writeSmf(withMip(test::randomSong(random), {{0, 2}, {9, 4}}));
        file[random() % file.size()] = octet(random());
        const auto song = readSong(file);
        EXPECT_EQ(hasError(check(file)), !song);
        if (!song)
            continue;
        ++read;
        Problems notes;
        EXPECT_EQ(extractNotes(readSong(reduceFile(file, notes).value()).value()).size(),
                  extractNotes(*song).size());
        EXPECT_TRUE(readSong(writeSmf(limitedToVoices(edited(*song, {song->end / 3, song->end / 2}), 2))));
        EXPECT_TRUE(songToTune(*song, {}, notes));
    }
    EXPECT_GT(read, 100);
}

}  // namespace
}  // namespace ems::midi
