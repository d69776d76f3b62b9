#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/planner/search.h"

namespace ems {

/// Adds a choice for each subject, and the departures of the basic forms. The octets are set only for objects
/// in the compressed stream; the others are counted as the segments are filled.
void explainChoices(const Manuscript& manuscript, const Solution& solution, PlanFacts& facts);

}  // namespace ems
