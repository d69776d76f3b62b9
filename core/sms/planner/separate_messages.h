#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// Plans each text as a message of its own with the envelope of `carrier`, for formats that link their parts
/// within the text. Each text must fit one segment. Elements that are sent once go with the first.
Plan planSeparateMessages(Message carrier, std::span<const std::u16string> texts, SourceText endReason);

/// A plan without segments.
Plan failedPlan(Problems problems);

}  // namespace ems
