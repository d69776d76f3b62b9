#pragma once

#include "core/base/problems/problem.h"
#include "core/media/audio/synthesis/score.h"

#include <QString>

namespace ems::audio {

constexpr int kSampleRate = 44100;

/// One stereo sample pair.
struct AudioFrame {
    std::int16_t left = 0;
    std::int16_t right = 0;
};

constexpr std::int64_t framesIn(AudioTime time) {
    return time.count() * kSampleRate / std::micro::den;
}

/// FluidSynth with one SoundFont loaded. For one thread at a time.
class Synthesizer {
public:
    /// Takes about 0.2 s. An empty path stands for the packaged SoundFont.
    static Result<std::unique_ptr<Synthesizer>> load(const QString& soundFont);

    ~Synthesizer();

    /// Stops all notes and resets every channel to the General MIDI defaults.
    void reset();
    void send(const MidiMessage& message);
    void send(ChannelType type);
    void send(Gain gain);
    void send(SystemReset reset);
    void render(std::span<AudioFrame> frames);

private:
    Synthesizer();

    struct Fluid;
    std::unique_ptr<Fluid> m_fluid;
};

}  // namespace ems::audio
