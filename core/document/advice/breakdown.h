#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// The size of one component of a message.
struct CostLine {
    std::string_view id;  ///< Stable: "text", "styles", "object" or "headers".
    Phrase label;
    std::size_t octets = 0;
    std::optional<std::size_t> position;  ///< Of an object.
};

/// Lists the text, the styles, each object and the headers, omitting empty ones. The lines add up to the user
/// data of all segments of `plan`, which must be the plan of `message`. Headers are everything else:
/// concatenation, ports, the framing of the compressed stream and fill bits.
std::vector<CostLine> costBreakdown(const Message& message, const Plan& plan);

}  // namespace ems
