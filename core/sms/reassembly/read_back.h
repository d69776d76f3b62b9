#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/received.h"

namespace ems {

/// What a receiver makes of a plan's PDUs; nothing when it has none.
Received readBack(const Plan& plan, Explain explain = Explain::No);

}  // namespace ems
