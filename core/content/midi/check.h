#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"

namespace ems::midi {

/// Where a file departs from E.14, annex H and SP-MIDI, each kind once, at its first offset. What a handset
/// may play otherwise is a warning, and what only wastes octets a note. A file that cannot be read gives one
/// error.
Problems check(ByteSpan file);

}  // namespace ems::midi
