#pragma once

#include "core/audio/score.h"
#include "core/midi/song.h"

namespace ems::audio {

/// A song as a device of the 3GPP profile with voices to spare plays it. The notes of a vibrator channel are
/// not heard, but switch the vibration.
Score scoreOfSong(const midi::Song& song);

}  // namespace ems::audio
