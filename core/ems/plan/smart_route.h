#pragma once

#include "core/ems/plan/plan.h"

namespace ems {

/// The plan of a Nokia message. Nothing for any other, and for mere text, which a Nokia phone takes as it is.
std::optional<Plan> planSmartMessage(const Message& message);

}  // namespace ems
