#pragma once

#include "core/base/problems/problem.h"
#include "core/media/audio/synthesis/score.h"
#include "core/sms/message/object.h"

namespace ems::audio {

/// The score of a sound. An endless repeat becomes a loop; with `endlessPasses` it plays that often instead,
/// and `notes` says so.
Result<Score> scoreOf(const Media& media, Problems& notes, std::optional<int> endlessPasses = {});

}  // namespace ems::audio
