#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"
#include "core/content/midi/song.h"

/// Conversion between MIDI songs and monophonic melodies.
namespace ems::midi {

/// Nearly a pure tone. The square lead is two detuned layers, whose beating swings a note by 12 dB.
constexpr int kMelodyProgram = 79;

/// V15 is the highest velocity, and V1 some 14 dB below it.
constexpr int velocityOf(int volume) {
    return 52 + 5 * volume;
}

/// Puts the tune on channel 1 and its vibration on channel 2. An endless repeat plays `endlessPasses` times.
/// Anything that MIDI cannot represent is reported in `notes`.
Result<Song> tuneToSong(const melody::Tune& tune, int endlessPasses, Problems& notes);

/// Fails unless the song has notes on `channel`. The error lists the channels that have notes.
Result<void> requireChannel(const Song& song, int channel);

/// Converts the top voice of `channel`, from its first note on, to iMelody note lengths. The default is the
/// most important melodic channel. `notes` reports what was used and what was lost.
Result<melody::Tune> songToTune(const Song& song, std::optional<int> channel, Problems& notes);

}  // namespace ems::midi
