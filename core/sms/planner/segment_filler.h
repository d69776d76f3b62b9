#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/planner/search.h"

namespace ems {

/// Makes the user data of each segment, says why it ends, and counts the octets of text, styles and objects.
/// `layout` must have its choices.
void fillSegments(const Envelope& envelope, const Manuscript& manuscript, const Solution& solution,
                  Layout& layout);

}  // namespace ems
