#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// Plans a Nokia message. Returns nothing for other messages, and for plain text, which needs no Nokia
/// format.
std::optional<Plan> planNokiaMessage(const Message& message);

}  // namespace ems
