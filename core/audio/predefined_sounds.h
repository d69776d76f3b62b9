#pragma once

#include "core/audio/score.h"
#include "core/bits/problem.h"

namespace ems::audio {

/// Our tune for a predefined sound (9.2.3.24.10.3.1), from resources/sounds.
Result<Score> predefinedScore(unsigned number);

}  // namespace ems::audio
