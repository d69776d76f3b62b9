#pragma once

#include "core/content/midi/instrument.h"

namespace ems::midi {

struct Note {
    int channel = 0;
    int key = 0;
    int velocity = 0;
    Instrument instrument;
    Tick start = 0;
    Tick keyUp = 0;
    Tick end = 0;             ///< After `keyUp` where the damper pedal holds the note.
    std::size_t onEvent = 0;  ///< Indices into the song's events.
    std::optional<std::size_t> offEvent;

    bool takesVoice() const { return instrument.role != Role::Vibrator; }
};

/// In the order of their start. A note-off ends the oldest note of its key; one that nothing ends lasts to
/// the end of the song.
std::vector<Note> notesOf(const Song& song);

/// The channels that have notes.
Channels channelsOf(std::span<const Note> notes);

/// The most notes at once on `channels` together. At one tick notes end before others start.
int peakPolyphony(std::span<const Note> notes, Channels channels);

/// The channel most likely to have the tune: of the busier melodic ones, the highest.
std::optional<int> leadChannel(std::span<const Note> notes);

}  // namespace ems::midi
