#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"
#include "core/content/midi/song.h"

/// Between MIDI and melodies of one voice.
namespace ems::midi {

/// Nearly a pure tone. The square lead is two detuned layers, whose beating swings a note by 12 dB.
constexpr int kMelodyProgram = 79;

/// V15 is the highest velocity, and V1 some 14 dB below it.
constexpr int velocityOf(int volume) {
    return 52 + 5 * volume;
}

/// The tune on channel 1, and its vibration on channel 2. An endless repeat plays `endlessPasses` times.
/// `notes` tells what MIDI cannot hold.
Result<Song> songOf(const melody::Tune& tune, int endlessPasses, Problems& notes);

/// Fails unless the song has notes on `channel`, naming those that have.
Result<void> requireChannel(const Song& song, int channel);

/// The top voice of `channel`, from its first note on, in the lengths that iMelody has. Without a channel it
/// takes the most important melodic one. `notes` tells what was taken and what was lost.
Result<melody::Tune> tuneOf(const Song& song, std::optional<int> channel, Problems& notes);

}  // namespace ems::midi
