#pragma once

#include "core/content/midi/song.h"
#include "core/media/audio/synthesis/score.h"

namespace ems::audio {

/// Converts a song as a 3GPP profile device with enough voices would play it. Notes on a vibrator channel are
/// silent and switch the vibration instead.
Score scoreOfSong(const midi::Song& song);

}  // namespace ems::audio
