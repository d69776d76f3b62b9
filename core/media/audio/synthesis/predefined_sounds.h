#pragma once

#include "core/base/problems/problem.h"
#include "core/media/audio/synthesis/score.h"

namespace ems::audio {

/// Our tune for a predefined sound (9.2.3.24.10.3.1), from resources/sounds.
Result<Score> predefinedScore(unsigned number);

}  // namespace ems::audio
