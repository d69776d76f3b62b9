#pragma once

#include "core/base/bytes/bytes.h"
#include "core/content/midi/message.h"

#include <chrono>
#include <variant>

/// Standard MIDI Files and Scalable Polyphony MIDI (E.14, annex H).
namespace ems::midi {

using Tick = std::int64_t;
using Time = std::chrono::microseconds;

constexpr int kLongestHours = 24;

struct Tempo {
    int microseconds = 500'000;  ///< A beat. This is what a file without a tempo has.
    bool operator==(const Tempo&) const = default;
};

/// A meta event other than a tempo or the end of a track. None is heard.
struct Meta {
    static constexpr std::uint8_t kCopyright = 0x02;

    std::uint8_t type = 0;
    Bytes data;
    bool operator==(const Meta&) const = default;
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

struct Event {
    Tick tick = 0;
    std::variant<Message, Tempo, Meta, SysEx> what;
    std::size_t offset = 0;  ///< In the file that was read.
    bool operator==(const Event& other) const { return tick == other.tick && what == other.what; }

    const Message* message() const { return std::get_if<Message>(&what); }
    const SysEx* sysEx() const { return std::get_if<SysEx>(&what); }
    bool isReset() const { return sysEx() && sysEx()->isReset(); }
};

/// What a file plays, whatever tracks it is spread over.
struct Song {
    int ticksPerBeat = 96;
    std::vector<Event> events;  ///< In the order of playing.
    Tick end = 0;               ///< Not before the last event.
    bool operator==(const Song&) const = default;
};

/// Turns ticks into time and back, through a song's changes of tempo.
class Clock {
public:
    explicit Clock(const Song& song);

    Time timeOf(Tick tick) const;

    /// The nearest tick.
    Tick tickAt(Time time) const;

private:
    struct Stretch {
        Tick start = 0;
        std::int64_t elapsed = 0;  ///< In microseconds times ticks a beat, so that rounding does not add up.
        Tempo tempo;
    };

    int m_ticksPerBeat;
    std::vector<Stretch> m_stretches{{}};
};

}  // namespace ems::midi
