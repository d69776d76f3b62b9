#pragma once

#include "core/content/midi/song.h"
#include "core/media/audio/synthesis/score.h"

namespace ems::audio {

/// A song as a device of the 3GPP profile with voices to spare plays it. The notes of a vibrator channel are
/// not heard, but switch the vibration.
Score scoreOfSong(const midi::Song& song);

}  // namespace ems::audio
