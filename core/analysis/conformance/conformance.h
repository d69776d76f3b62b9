#pragma once

#include "core/sms/reassembly/decoded_message.h"

namespace ems {

/// Lists where a message's PDUs depart from TS 23.040 (docs/conformance.md): the problems found while
/// decoding, and those from additional rules. A violated "shall" is an error here, even if decoding can
/// continue; a reserved value or a violated "should" is a warning. The message must have been decoded with
/// its field trees.
Problems checkConformance(const DecodedMessage& decodedMessage);

/// Appends the findings whose id is not already among the planner's problems.
void appendNewFindings(Problems& planned, std::span<const Problem> findings);

}  // namespace ems
