#pragma once

#include "core/content/midi/instrument.h"

namespace ems::midi {

struct MidiNote {
    int channel = 0;
    int key = 0;
    int velocity = 0;
    Instrument instrument;
    Tick start = 0;
    Tick keyUp = 0;
    Tick end = 0;             ///< After `keyUp` where the damper pedal holds the note.
    std::size_t onEvent = 0;  ///< Indices into the song's events.
    std::optional<std::size_t> offEvent;

    bool takesVoice() const { return instrument.role != InstrumentRole::Vibrator; }
};

/// The notes in order of start time. A note-off ends the oldest note of its key. A note without one lasts to
/// the end of the song.
std::vector<MidiNote> extractNotes(const Song& song);

/// The channels that have notes.
Channels channelsOf(std::span<const MidiNote> notes);

/// The most notes at once on `channels` together. At one tick notes end before others start.
int peakPolyphony(std::span<const MidiNote> notes, Channels channels);

/// The channel most likely to carry the melody: the highest-pitched of the busier melodic channels.
std::optional<int> leadChannel(std::span<const MidiNote> notes);

}  // namespace ems::midi
