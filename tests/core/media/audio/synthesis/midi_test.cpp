#include "core/content/midi/reduce.h"
#include "core/media/audio/synthesis/scoring.h"
#include "tests/core/media/audio/synthesis/recording.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ems::audio {
namespace {

using test::Recording;

/// One track, in which 0x60 ticks are half a second.
Midi midiTrack(const std::string& track) {
    const Bytes events = test::hex(track + "00 FF2F00");
    Midi sound{test::hex("4D546864 00000006 0000 0001 0060 4D54726B 0000")};
    append16(sound.file, events.size());
    append(sound.file, events);
    return sound;
}

Recording hearTrack(const std::string& track) {
    return Recording::of({midiTrack(track)});
}

TEST(MidiSound, HasThePitchAndLengthOfItsNotes) {
    // 440 Hz for 0.5 s, a rest of 0.5 s, and at half the tempo 880 Hz for 1 s.
    const Recording heard = hearTrack("00 C04F 00 904564 60 4500 60 FF5103 0F4240 00 905164 60 5100");
    EXPECT_NEAR(heard.seconds(), 2.1, 0.001);
    EXPECT_NEAR(heard.part(0.1, 0.5).pitch(), 440, 3);
    EXPECT_NEAR(heard.part(1.1, 2).pitch(), 880, 5);
    EXPECT_LT(heard.part(0.8, 1).level(), heard.part(0.3, 0.5).level() - 30);
    EXPECT_NEAR(heard.part(0.95, 2.1).trimmed().seconds(), 1.05, 0.06);
}

TEST(MidiSound, BendsAndFollowsTheMasterVolume) {
    const std::string note = "00 C04F 00 905164 60 5100";
    EXPECT_NEAR(hearTrack("00 E00000" + note).part(0.1, 0.5).pitch(), 784, 5);
    EXPECT_NEAR(hearTrack("00 F007 7F7F0401 0040 F7" + note).loudness(), hearTrack(note).loudness() - 12,
                0.5);
}

TEST(MidiSound, ASecondRhythmChannelPlaysDrumsUntilAReset) {
    const std::string drums = "00 BA0078 00 CA00";
    const Recording snare = hearTrack("00 992664 60 2600");
    EXPECT_EQ(hearTrack(drums + "00 9A2664 60 2600").samples, snare.samples);
    EXPECT_NEAR(hearTrack(drums + "00 F005 7E7F0901F7 00 9A4564 60 4500").pitch(), 440, 3);
}

TEST(MidiSound, AChannelThatTheMipMessageLacksIsSilent) {
    EXPECT_EQ(hearTrack("00 F007 7F7F0B01 0001 F7 00 914564 60 4500").peak(), 0);
}

TEST(MidiSound, TheVibratorIsFeltAndNotHeard) {
    const Midi sound = midiTrack("00 B52006 00 0079 00 C57C 30 953264 30 3364 30 3200 30 3300");
    EXPECT_EQ(Recording::of({sound}).peak(), 0);
    Problems notes;
    std::vector<std::pair<std::int64_t, bool>> changes;
    const Score score = scoreOf(sound, notes).value();
    for (const ScoreEvent& cue : score.scoreEvents)
        if (const auto* switches = std::get_if<DeviceSwitches>(&cue.action))
            changes.emplace_back(cue.time.count(), switches->vibration);
    EXPECT_EQ(changes, (decltype(changes){{250'000, true}, {1'000'000, false}}));
}

TEST(MidiSound, TheCorpusSoundsTheSameWhenReducedAndDoesNotClip) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& path : test::filesIn(test::sharedPath("corpus/files/midi"))) {
        const Bytes file = toBytes(asBytes(test::contentsOf(path)));
        Problems notes;
        const Recording before = Recording::of({Midi{file}});
        Recording difference = Recording::of({Midi{midi::reduceFile(file, notes).value()}});
        ASSERT_EQ(difference.samples.size(), before.samples.size()) << path;
        std::ranges::transform(difference.samples, before.samples, difference.samples.begin(), std::minus{});
        EXPECT_LT(difference.peak(), 0.001) << path;
        EXPECT_THAT(before.peak(), testing::AllOf(testing::Gt(0.03), testing::Lt(0.99))) << path;
    }
}

}  // namespace
}  // namespace ems::audio
