#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// What one part of a message takes.
struct CostLine {
    std::string_view id;  ///< Stable: "text", "styles", "object" or "headers".
    Phrase what;
    std::size_t octets = 0;
    std::optional<std::size_t> position;  ///< Of an object.
};

/// The text, the styles, each object and the headers, where they take anything. The lines sum to the user
/// data of all segments of `plan`, which must be that of `message`. Headers are all else: concatenation,
/// ports, the frame of the compressed stream and fill bits.
std::vector<CostLine> costBreakdown(const Message& message, const Plan& plan);

}  // namespace ems
