#pragma once

#include "core/base/bytes/bytes.h"
#include "core/content/midi/message.h"

#include <chrono>
#include <variant>

/// Standard MIDI Files and Scalable Polyphony MIDI (E.14, annex H).
namespace ems::midi {

using Tick = std::int64_t;
using MidiTime = std::chrono::microseconds;

constexpr int kMaxHours = 24;

struct Tempo {
    int microseconds = 500'000;  ///< Per beat. The default applies to a file without a tempo.
    bool operator==(const Tempo&) const = default;
};

/// A meta event other than a tempo or the end of a track. None is heard.
struct MetaEvent {
    static constexpr std::uint8_t kCopyright = 0x02;

    std::uint8_t type = 0;
    Bytes data;
    bool operator==(const MetaEvent&) const = default;
};

struct SysEx {
    Bytes data;              ///< What follows the length, with the final F7.
    bool continues = false;  ///< The event starts with F7 in place of F0.
    bool operator==(const SysEx&) const = default;

    /// General MIDI 1 or 2 System On.
    bool isReset() const;

    /// From 0 to 1, if this sets the master volume.
    std::optional<double> masterVolume() const;
};

struct MidiEvent {
    Tick tick = 0;
    std::variant<ChannelMessage, Tempo, MetaEvent, SysEx> content;
    std::size_t offset = 0;  ///< In the file that was read.
    bool operator==(const MidiEvent& other) const { return tick == other.tick && content == other.content; }

    const ChannelMessage* message() const { return std::get_if<ChannelMessage>(&content); }
    const SysEx* sysEx() const { return std::get_if<SysEx>(&content); }
    bool isReset() const { return sysEx() && sysEx()->isReset(); }
};

/// The events of a MIDI file, with all tracks merged.
struct Song {
    int ticksPerBeat = 96;
    std::vector<MidiEvent> events;  ///< In the order of playing.
    Tick end = 0;                   ///< Not before the last event.
    bool operator==(const Song&) const = default;
};

/// Turns ticks into time and back, through a song's changes of tempo.
class TempoMap {
public:
    explicit TempoMap(const Song& song);

    MidiTime timeOf(Tick tick) const;

    /// The nearest tick.
    Tick tickAt(MidiTime time) const;

private:
    struct TempoSpan {
        Tick start = 0;
        std::int64_t elapsed =
            0;  ///< Microseconds times ticks per beat, to avoid accumulating rounding errors.
        Tempo tempo;
    };

    int m_ticksPerBeat;
    std::vector<TempoSpan> m_spans{{}};
};

}  // namespace ems::midi
