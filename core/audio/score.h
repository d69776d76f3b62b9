#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

namespace ems::audio {

using Time = std::chrono::microseconds;

/// A MIDI channel message.
struct MidiMessage {
    enum class Kind : std::uint8_t {
        NoteOff = 0x80,
        NoteOn = 0x90,
        KeyPressure = 0xA0,
        Control = 0xB0,
        Program = 0xC0,
        ChannelPressure = 0xD0,
        PitchBend = 0xE0,
    };

    static constexpr int kChannels = 16;
    static constexpr int kDrumChannel = 9;
    static constexpr int kVolumeControl = 7;

    Kind kind = Kind::NoteOff;
    int channel = 0;  ///< From 0.
    int first = 0;    ///< The data bytes, as in MIDI.
    int second = 0;
};

/// What a sound does to the handset beside being heard. All are off at the start.
struct Switches {
    bool led = false;
    bool vibration = false;
    bool backlight = false;
    bool operator==(const Switches&) const = default;
};

struct Cue {
    Time time{};
    std::variant<MidiMessage, Switches> what;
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
