#pragma once

#include "core/sms/planner/arrangement.h"

namespace ems {

struct Weave {
    std::optional<Cuts> cuts;  ///< None were found with at most the given number of segments.
    bool exact = true;         ///< No way was left out: there are none with fewer segments.
    std::size_t work = 0;
};

/// Finds the fewest segments over all ways to send the cargo among the pieces (docs/planner.md). Where that
/// would take more than `allowance` steps of work, it follows only the most promising ways.
Weave weave(const Arrangement& arrangement, const Setting& setting, std::size_t most, std::size_t allowance);

}  // namespace ems
