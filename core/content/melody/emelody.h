#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

namespace ems::melody {

/// Reads Ericsson's eMelody. The format has no tempo or pitch, so the assumed values are added to `problems`.
Result<Tune> readEMelody(std::string_view text, Problems& problems);

}  // namespace ems::melody
