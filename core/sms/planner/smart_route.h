#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// The plan of a Nokia message. Nothing for any other, and for mere text, which a Nokia phone takes as it is.
std::optional<Plan> planSmartMessage(const Message& message);

}  // namespace ems
