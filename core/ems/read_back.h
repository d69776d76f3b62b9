#pragma once

#include "core/ems/plan/plan.h"
#include "core/ems/read/received.h"

namespace ems {

/// What a receiver makes of a plan's PDUs; nothing when it has none.
Received readBack(const Plan& plan, Explain explain = Explain::No);

}  // namespace ems
