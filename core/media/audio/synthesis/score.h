#pragma once

#include "core/content/midi/message.h"

#include <chrono>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

namespace ems::audio {

using Time = std::chrono::microseconds;

using MidiMessage = midi::Message;

/// Whether the next program of a channel is a drum kit.
struct ChannelType {
    int channel = 0;
    bool drums = false;
};

/// Scales all that is heard. It is 1 at the start.
struct Gain {
    double factor = 1;
};

/// Silence, with every channel as General MIDI starts it.
struct SystemReset {};

/// What a sound does to the handset beside being heard. All are off at the start.
struct Switches {
    bool led = false;
    bool vibration = false;
    bool backlight = false;
    bool operator==(const Switches&) const = default;
};

struct Cue {
    Time time{};
    std::variant<MidiMessage, ChannelType, Gain, SystemReset, Switches> what;
};

/// Any sound, as the synthesizer takes it.
struct Score {
    /// The part from here to the end comes round again for ever. It takes some time.
    struct Loop {
        std::size_t firstCue = 0;
        Time start{};
    };

    std::vector<Cue> cues;  ///< In order of time, and none after `length`.
    Time length{};
    std::optional<Loop> loop;
};

}  // namespace ems::audio
