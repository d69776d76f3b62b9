#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/song.h"
#include "core/media/audio/synthesis/score.h"
#include "core/sms/message/object.h"

namespace ems::audio {

/// The score of a sound. An endless repeat becomes a loop; with `endlessPasses` it plays that often instead,
/// and `notes` says so.
Result<Score> scoreOf(const Media& media, Problems& notes, std::optional<int> endlessPasses = {});

/// Converts a song as a 3GPP profile device with enough voices would play it. Notes on a vibrator channel are
/// silent and switch the vibration instead.
Score scoreOfSong(const midi::Song& song);

/// Our tune for a predefined sound (9.2.3.24.10.3.1), from resources/sounds.
Result<Score> predefinedScore(unsigned number);

}  // namespace ems::audio
