#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/planner/search.h"

namespace ems {

/// Adds a CodingChoice for each object, and the deviations of the basic forms. Octets are set only for
/// objects in the compressed stream; the others are counted when the segments are filled.
void explainChoices(const FlattenedContent& flattened, const SearchResult& solution, PlanSummary& summary);

}  // namespace ems
