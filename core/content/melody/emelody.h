#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

namespace ems::melody {

/// Reads Ericsson's eMelody. It gives no tempo or pitch, so `notes` says which were taken.
Result<Tune> readEMelody(std::string_view text, Problems& notes);

}  // namespace ems::melody
