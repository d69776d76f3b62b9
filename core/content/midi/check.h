#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"

namespace ems::midi {

/// Reports deviations from E.14, annex H and SP-MIDI, each kind once, at its first offset. Anything that a
/// handset may play differently is a warning; anything that only wastes octets is a note. An unreadable file
/// gives one error.
Problems check(ByteSpan file);

}  // namespace ems::midi
