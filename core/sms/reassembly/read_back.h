#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

namespace ems {

/// Decodes a plan's PDUs as a receiver would. The result is empty if the plan has none.
DecodedMessage readBack(const Plan& plan, Explain explain = Explain::No);

}  // namespace ems
