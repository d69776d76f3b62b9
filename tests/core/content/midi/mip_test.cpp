#include "core/content/midi/check.h"
#include "core/content/midi/edit.h"
#include "core/content/midi/smf.h"
#include "tests/core/content/midi/songs.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::midi {
namespace {

using test::smfOf;
using testing::ElementsAre;

std::string findingsIn(std::initializer_list<std::string_view> tracks) {
    std::string all;
    for (const Problem& problem : check(smfOf(tracks)))
        all += (all.empty() ? "" : ", ") + std::string(problem.id) + ' ' + std::string(problem.clause);
    return all;
}

TEST(Mip, MasksAsTheVectorOfRp034Says) {
    const Mip mip =
        mipOf(test::songOf("00 F01B 7F7F0B01 0004 0909 010A 020C 030C 0A10 0411 0814 051A 071A 061A F7"))
            .value();
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 3)), "");
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 4)), "1");
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 8)), "1");
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 12)), "1, 2, 3, 4, 10");
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 16)), "1, 2, 3, 4, 10, 11");
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 24)), "1, 2, 3, 4, 5, 9, 10, 11");
    EXPECT_EQ(formatChannelList(unmaskedChannels(mip, 32)), "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11");
}

TEST(Mip, IsWrittenAtTheStartAndAfterAReset) {
    const Mip mip{{0, 2}, {9, 5}};
    EXPECT_EQ(writeSmf(withMip(test::songOf("00 F007 7F7F0B01 0101 F7 00 903C40"), mip)),
              smfOf({"00 F009 7F7F0B01 0002 0905 F7 00 903C40"}));
    EXPECT_EQ(writeSmf(withMip(test::songOf("05 F005 7E7F0901F7 00 903C40"), mip)),
              smfOf({"05 F005 7E7F0901F7 00 F009 7F7F0B01 0002 0905 F7 00 903C40"}));
}

TEST(Mip, ValuesArePeaksOfChannelsTogether) {
    // Two notes on channel 1, then two on channel 2 that start before the first two end, at the same tick.
    const Song song = test::songOf("00 903C40 00 3E40 60 913C40 00 3E40 00 903C00 00 3E00 00 992440 00 2400");
    EXPECT_EQ(computeMip(extractNotes(song), {0, 5, 1, 9}), (Mip{{0, 2}, {1, 2}, {9, 3}}));
}

TEST(Mip, ThePedalHoldsVoicesAndTheVibratorTakesNone) {
    const Song song = test::songOf("00 B0407F 00 903C40 10 3C00 00 3E40 10 3E00 00 B04000 00 904040 "
                                   "00 B12006 00 0079 00 C17C 00 913264 00 3364 10 3200");
    EXPECT_EQ(computeMip(extractNotes(song), {0, 1}), (Mip{{0, 2}, {1, 2}}));
}

TEST(Mip, TheCorpusHasTheValuesThatItsNotesGive) {
    SKIP_WITHOUT_CORPUS();
    const Song bach = readSong(test::corpusMidi("sp-bach-sonata.mid")).value();
    EXPECT_EQ(mipOf(bach), (Mip{{0, 1}, {1, 8}, {2, 8}}));
    EXPECT_EQ(computeMip(extractNotes(bach), priorityOf(bach)), (Mip{{0, 1}, {1, 4}, {2, 5}}));
    EXPECT_EQ(mipOf(readSong(test::corpusMidi("sp-fun-toy.mid")).value()),
              (Mip{{0, 2}, {3, 2}, {9, 4}, {2, 7}, {1, 8}}));
}

TEST(Mip, MaskingFollowsEachMessageAndEndsWithAReset) {
    const Song song = test::songOf("00 913C40 10 F009 7F7F0B01 0001 0105 F7 00 913E40 00 923E40 00 903E40 "
                                   "10 F005 7E7F0901F7 00 914040 10 4000");
    std::vector<std::array<Tick, 3>> heard;
    for (const MidiNote& note : extractNotes(limitedToVoices(song, 4)))
        heard.push_back({note.channel, note.start, note.end});
    EXPECT_EQ(heard, (decltype(heard){{1, 0, 16}, {0, 16, 32}, {1, 32, 48}}));
}

TEST(Mip, VoicesAreStolenFromTheLeastImportantChannel) {
    const Song song = test::songOf("00 F009 7F7F0B01 0002 0102 F7 00 903C40 10 913C40 10 903E40 10 3E00");
    const std::vector<MidiNote> notes = extractNotes(limitedToVoices(song, 2));
    EXPECT_EQ(notes[0].end, 48);
    EXPECT_EQ(notes[1].end, 32);
}

TEST(MidiCheck, NamesEachDepartureWithItsClause) {
    EXPECT_EQ(findingsIn({"00 F007 7F7F0B01 0006 F7 00 B00A40 00 E00040 00 903C40 60 3C00"}), "");
    EXPECT_EQ(findingsIn({"00 903C40 60 803C40"}), "midi-running-status H.1");
    EXPECT_EQ(findingsIn({"00 C001 00 C101", ""}), "midi-larger-type H.3, midi-mixed-track H.3");
    EXPECT_EQ(findingsIn({"00 903C40 00 C005 60 903E40 60 3E00"}), "midi-instrument-change H.3");
    EXPECT_EQ(findingsIn({"00 FF5103 061A80 60 FF5103 07A120"}), "midi-tempo-change H.3");
    EXPECT_EQ(findingsIn({"00 B05B20 00 FF050141 00 FF020141"}),
              "midi-optional-controller H.3, midi-meta-events H.3");
    EXPECT_EQ(findingsIn({"00 D010 00 E00050 00 B00A00 00 F007 7F7F0401 0040 F7"}),
              "midi-channel-pressure H.4, midi-pitch-bend H.4, midi-pan H.4, midi-master-volume H.4");
    EXPECT_EQ(findingsIn({"00 FF5103 061A80 00 903C40 01 3C00"}), "midi-fine-timing H.4");
    EXPECT_EQ(findingsIn({"00 F007 7F7F0B01 0007 F7"}), "midi-mip-first-value H.4");
    EXPECT_EQ(findingsIn({"00 BA0078 00 CA00 00 9A2440"}), "midi-second-rhythm-channel E.14");
}

TEST(MidiCheck, JudgesTheMipMessage) {
    for (const std::string pairs : {"0002 0003", "0003 0102", "0000 0102", "1001 0102", "0001 01F7"})
        EXPECT_EQ(findingsIn({"00 F009 7F7F0B01" + pairs + "F7"}), "midi-mip-invalid MMA RP-034") << pairs;
    const std::string mip = "00 F007 7F7F0B01 0001 F7";
    EXPECT_EQ(findingsIn({mip + "00 F005 7E7F0901F7 00 903C40"}), "midi-mip-not-in-force MMA RP-034");
    EXPECT_EQ(findingsIn({mip + "00 913C40"}), "midi-mip-unlisted MMA RP-034");
    EXPECT_EQ(findingsIn({mip + "00 903C40 00 3E40"}), "midi-mip-too-low MMA RP-034");
    EXPECT_EQ(check(smfOf({"00 903C40 00 E00050"})).at(0).place.offset, 27U);
    EXPECT_THAT(test::idsOf(check({})), ElementsAre("midi-no-header"));
}

}  // namespace
}  // namespace ems::midi
