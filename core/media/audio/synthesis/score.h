#pragma once

#include "core/content/midi/message.h"

#include <chrono>
#include <optional>
#include <variant>
#include <vector>

namespace ems::audio {

using AudioTime = std::chrono::microseconds;

using MidiMessage = midi::ChannelMessage;

/// Whether the next program of a channel is a drum kit.
struct ChannelType {
    int channel = 0;
    bool drums = false;
};

/// Scales the output volume. It starts at 1.
struct Gain {
    double factor = 1;
};

/// Stops all notes and resets every channel to the General MIDI defaults.
struct SystemReset {};

/// The handset's LED, vibration and backlight, which a sound can switch. All start off.
struct DeviceSwitches {
    bool led = false;
    bool vibration = false;
    bool backlight = false;
    bool operator==(const DeviceSwitches&) const = default;
};

struct ScoreEvent {
    AudioTime time{};
    std::variant<MidiMessage, ChannelType, Gain, SystemReset, DeviceSwitches> action;
};

/// A sound of any kind, as events for the synthesizer.
struct Score {
    /// The section from here to the end repeats for ever. Its duration is never zero.
    struct Loop {
        std::size_t firstEvent = 0;
        AudioTime start{};
    };

    std::vector<ScoreEvent> scoreEvents;  ///< In order of time, and none after `length`.
    AudioTime length{};
    std::optional<Loop> loop;
};

}  // namespace ems::audio
