#pragma once

#include "core/sms/reassembly/received.h"

namespace ems {

/// Where a message's PDUs depart from TS 23.040 (docs/conformance.md): what reading them found, and what only
/// a check looks for. A broken "shall" is an error here, even where a reader can go on; a reserved value or a
/// broken "should" is a warning. `received` must have been explained.
Problems checkConformance(const Received& received);

/// Adds the findings of a kind that the planner has not warned of already.
void appendNews(Problems& planned, std::span<const Problem> findings);

}  // namespace ems
