#include "core/media/audio/synthesis/scoring.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/platform/files/files.h"
#include "core/sms/tpdu/predefined.h"
#include "tests/core/media/audio/synthesis/recording.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace ems::audio {
namespace {

using test::Recording;
using testing::HasSubstr;

Recording heard(std::string imelody) {
    return Recording::of({Melody{std::move(imelody)}});
}

Problem refusal(const std::vector<Media>& sounds, const QString& soundFont = {}) {
    Problems notes;
    const auto wav = renderWav(sounds, notes, soundFont);
    return wav ? Problem{.id = "rendered"} : wav.error();
}

TEST(Wav, HasTheHeaderOfSixteenBitStereoPcm) {
    Problems notes;
    const auto wav = renderWav(std::vector<Media>{Melody{"MELODY:a2"}}, notes);
    ASSERT_TRUE(wav);
    // 0.5 s and a tail of 0.1 s are 26460 frames, or 0x19D70 octets.
    EXPECT_EQ(wav->size(), 44U + 0x19D70);
    EXPECT_EQ(toBytes(ByteSpan(*wav).first(44)),
              test::hex("52494646 949D0100 57415645 666D7420 10000000 0100 0200 44AC0000 10B10200 0400 1000"
                        "64617461 709D0100"));
    EXPECT_TRUE(notes.empty());
}

TEST(Wav, TheStrongestPartialOfEveryNoteIsTheNote) {
    const std::array<const char*, 12> names{"c", "#c", "d", "#d", "e", "f", "#f", "g", "#g", "a", "#a", "b"};
    std::string text = "STYLE:S1\nMELODY:";
    for (int i = 0; i < 108; ++i)
        text += "*" + std::to_string(i / 12) + names[i % 12] + "2";
    const Recording scale = heard(text);
    for (int i = 0; i < 108; ++i) {
        const Recording note = scale.part(0.5 * i + 0.05, 0.5 * i + 0.5);
        const double wanted = 55 * std::exp2((i - 9) / 12.0);
        // Above the piano a note is bent, and FluidSynth 2.6 bends a cent too little for each semitone.
        EXPECT_NEAR(1200 * std::log2(note.pitch() / wanted), 0, wanted > 4200 ? 25 : 10)
            << "cents at " << wanted << " Hz";
        EXPECT_NEAR(note.level(), -22, 5) << wanted << " Hz";
    }
}

TEST(Wav, TheDefaultAIs880HzAndStartsAtOnce) {
    const Recording note = heard("STYLE:S1\nMELODY:a1");
    EXPECT_NEAR(note.pitch(), 880, 2);
    EXPECT_GT(note.part(0, 0.01).peak(), 0.02);
    EXPECT_NEAR(note.trimmed().seconds(), 1, 0.05);
    EXPECT_EQ(note.samples.back(), 0);
    for (int tenth = 1; tenth < 10; ++tenth)
        EXPECT_NEAR(note.part(0.1 * tenth, 0.1 * tenth + 0.1).level(), note.level(), 1.5)
            << "the tone wavers";
}

TEST(Wav, StaccatoHalvesANoteAndNaturalStyleLeavesAGap) {
    EXPECT_NEAR(heard("STYLE:S2\nMELODY:a1").trimmed().seconds(), 0.5, 0.05);
    const Recording two = heard("MELODY:a2a2");
    EXPECT_LT(two.part(0.494, 0.499).level(), two.part(0.2, 0.3).level() - 10);
}

TEST(Wav, VolumesRiseFromSilenceWithoutClipping) {
    const Recording steps = heard("MELODY:V0a2V1(a2@15V+)");
    EXPECT_EQ(steps.part(0, 0.5).peak(), 0);
    for (int volume = 2; volume <= 15; ++volume)
        EXPECT_GT(steps.part(0.5 * volume, 0.5 * volume + 0.4).level(),
                  steps.part(0.5 * volume - 0.5, 0.5 * volume - 0.1).level() + 0.5);
    EXPECT_LT(steps.peak(), 0.9);
}

TEST(Wav, SoundsFollowAQuarterOfASecondApart) {
    const Recording two = Recording::of({Melody{"MELODY:a2"}, Melody{"MELODY:*3a2"}});
    EXPECT_NEAR(two.seconds(), 0.5 + 0.25 + 0.5 + 0.1, 1e-4);
    EXPECT_EQ(two.part(0.6, 0.75).peak(), 0);
    EXPECT_GT(two.part(0.75, 0.77).peak(), 0.02);
    EXPECT_NEAR(two.part(0.75, 1.25).pitch(), 440, 2);
}

TEST(Wav, AnEndlessRepeatIsBoundedAndSaysSo) {
    Problems notes;
    const auto wav = renderWav(std::vector<Media>{Melody{"MELODY:c2(a2@0)"}}, notes);
    ASSERT_TRUE(wav);
    EXPECT_NEAR(Recording::ofPcm(ByteSpan(*wav).subspan(44)).seconds(), 2.6, 1e-4);
    ASSERT_EQ(notes.size(), 1U);
    EXPECT_EQ(toEnglish(notes[0].cause), "An endless repeat is played 4 times");
}

TEST(Wav, SkipsWhatCannotBePlayed) {
    Problems notes;
    const std::vector<Media> sounds{PredefinedSound{10}, Melody{"MELODY:a2"}, Melody{"MELODY:a2x"}, Midi{},
                                    VCard{}};
    const auto wav = renderWav(sounds, notes);
    ASSERT_TRUE(wav);
    EXPECT_EQ(wav->size(), 44U + 0x19D70);
    ASSERT_EQ(notes.size(), 4U);
    EXPECT_FALSE(hasError(notes));
    EXPECT_THAT(toEnglish(notes[0].cause), HasSubstr("Sound 1 is left out: Predefined sound 10 is reserved"));
    EXPECT_THAT(toEnglish(notes[1].cause), HasSubstr("line 1, column 10"));
}

TEST(Wav, FailsWithoutASoundOrPastTheLimit) {
    EXPECT_EQ(refusal({}).id, "no-sound");
    EXPECT_EQ(refusal({PredefinedSound{255}}).id, "no-playable-sound");
    EXPECT_THAT(toEnglish(refusal({Melody{"MELODY:(a0@301)"}}).cause), HasSubstr("limit of 10 minutes"));
    EXPECT_EQ(refusal({Melody{"MELODY:(a0@150)"}, Melody{"MELODY:(a0@150)"}}).id, "wav-too-long");
}

TEST(Wav, NamesABadSoundFontAndPrintsNothing) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("font.sf2"));
    const std::vector<Media> ding{PredefinedSound{2}};
    testing::internal::CaptureStderr();
    EXPECT_EQ(refusal(ding, path).id, "soundfont-missing");
    EXPECT_EQ(refusal(ding, path).place.file, path.toStdString());
    for (const char* contents : {"", "68656C6C6F", "52494646 FF000000 7366626B",
                                 "52494646 10000000 7366626B 4C495354 FFFFFF00 494E464F"}) {
        EXPECT_TRUE(writeFile(path, test::hex(contents)));
        EXPECT_EQ(refusal(ding, path).id, "soundfont-invalid") << contents;
    }
    EXPECT_EQ(refusal(ding).id, "rendered");
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(PredefinedSounds, AreShortAlikeInLoudnessAndDoNotClip) {
    const double melodyLoudness = heard("MELODY:a2").loudness();
    for (std::uint8_t number = 0; number < std::uint8_t{kPredefinedSounds}; ++number) {
        SCOPED_TRACE(toEnglish(predefinedSoundName(number)));
        const Recording sound = Recording::of({PredefinedSound{number}});
        EXPECT_GE(sound.trimmed().seconds(), 0.5);
        EXPECT_LE(sound.seconds(), 2.5);
        EXPECT_GT(sound.part(0, 0.05).peak(), 0.02);
        EXPECT_LT(sound.peak(), 0.9);
        EXPECT_NEAR(sound.loudness(), melodyLoudness, 3);
    }
}

TEST(PredefinedSounds, HighOnesLieAnOctaveOrMoreAboveLowOnes) {
    const auto lowestKey = [](unsigned number) {
        const Score score = predefinedScore(number).value();
        int lowest = 127;
        for (const ScoreEvent& cue : score.scoreEvents)
            if (const auto message = std::get<MidiMessage>(cue.action);
                message.kind == MidiMessage::Kind::NoteOn)
                lowest = std::min(lowest, message.data1);
        return lowest;
    };
    EXPECT_GE(lowestKey(0), lowestKey(1) + 12);
    EXPECT_GE(lowestKey(8), lowestKey(9) + 12);
}

TEST(Wav, RendersTheMelodiesOfTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    const auto files = test::filesIn(test::sharedPath("corpus/files/imelody"), ".imy");
    ASSERT_FALSE(files.empty());
    for (const auto& file : files) {
        const Recording sound = heard(test::contentsOf(file));
        EXPECT_GT(sound.level(), -30) << file;
        EXPECT_LT(sound.peak(), 0.95) << file;
    }
}

}  // namespace
}  // namespace ems::audio
