#include "core/content/midi/smf.h"
#include "core/media/audio/playback/player.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/sms/tpdu/predefined.h"

#include <QEventLoop>

#include <benchmark/benchmark.h>

#include <chrono>

namespace ems::audio {
namespace {

/// Plays until the first samples are with the audio device, or with its silent stand-in.
/// Gives the id of any problem on the way.
std::string_view playToFirstSamples(AudioPlayer& player) {
    QEventLoop loop;
    std::string_view met;
    QObject::connect(&player, &AudioPlayer::problem, &loop,
                     [&met](const Problem& problem) { met = problem.id; });
    QObject::connect(&player, &AudioPlayer::finished, &loop, &QEventLoop::quit);
    QObject::connect(&player, &AudioPlayer::progressed, &loop, &QEventLoop::quit);
    player.play(Melody{"MELODY:c3e3g3*5c1"});
    loop.exec();
    return met;
}

void soundPlayToFirstSamples(benchmark::State& state) {
    AudioPlayer player;
    player.setVolume(0);
    const std::string_view met = playToFirstSamples(player);  // Loads the SoundFont.
    if (player.state() != AudioPlayer::State::Playing) {
        state.SkipWithError(std::string(met).c_str());
        return;
    }
    state.SetLabel(std::string(met));
    for ([[maybe_unused]] auto each : state)
        playToFirstSamples(player);
}
BENCHMARK(soundPlayToFirstSamples)->UseRealTime()->Unit(benchmark::kMillisecond)->Iterations(50);

/// Includes loading the SoundFont, as every export does.
void soundRender(benchmark::State& state, const std::vector<Media>& sounds) {
    constexpr double kOctetsASecond = 44100 * 4;
    double seconds = 0;
    const auto start = std::chrono::steady_clock::now();
    for ([[maybe_unused]] auto each : state) {
        Problems notes;
        const auto wav = renderWav(sounds, notes);
        if (!wav) {
            state.SkipWithError(toEnglish(describe(wav.error())).c_str());
            return;
        }
        seconds += static_cast<double>(wav->size()) / kOctetsASecond;
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    state.counters["times_real_time"] = seconds / taken.count();
}

std::vector<Media> everyPredefinedSound() {
    std::vector<Media> sounds;
    sounds.reserve(kPredefinedSounds);
    for (std::uint8_t number = 0; number < std::uint8_t{kPredefinedSounds}; ++number)
        sounds.emplace_back(PredefinedSound{number});
    return sounds;
}

/// Three notes at a time on each of eight instruments: all that the largest handset plays.
Midi minuteOfMidi() {
    midi::Song song;
    for (int channel = 0; channel < 8; ++channel)
        song.events.push_back(
            {0, midi::ChannelMessage{midi::ChannelMessage::Kind::Program, channel, 8 * channel}});
    for (; song.end < midi::Tick{120} * song.ticksPerBeat; song.end += song.ticksPerBeat)
        for (const int velocity : {70, 0})
            for (int voice = 0; voice < 24; ++voice)
                song.events.push_back({song.end + (velocity > 0 ? 0 : song.ticksPerBeat),
                                       midi::ChannelMessage{midi::ChannelMessage::Kind::NoteOn, voice % 8,
                                                            48 + voice, velocity}});
    return {midi::writeSmf(song)};
}

BENCHMARK_CAPTURE(soundRender, minuteOfMidi, {minuteOfMidi()})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(soundRender, minuteOfMelody, {Melody{"MELODY:(c4d4e4f4g4a4b4*5c4@60)"}})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(soundRender, predefinedSounds, everyPredefinedSound())->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ems::audio
