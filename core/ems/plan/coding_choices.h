#pragma once

#include "core/ems/plan/plan.h"
#include "core/ems/plan/search.h"

namespace ems {

/// Adds a choice for each subject, and the departures of the basic forms. The octets are set only for objects
/// in the compressed stream; the others are counted as the segments are filled.
void explainChoices(const Manuscript& manuscript, const Solution& solution, PlanFacts& facts);

}  // namespace ems
