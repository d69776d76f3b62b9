#pragma once

#include "core/sms/planner/arrangement.h"

namespace ems {

/// The best way that was found to send a message. It may have more segments than the bearer allows.
struct Solution {
    Setting setting;
    Arrangement arrangement;
    Cuts cuts;
    bool provedLeast = false;
};

/// `codecs` are in the order of preference. The result refers to `manuscript`.
Result<Solution> findFewestSegments(const Message& message, const Manuscript& manuscript,
                                    std::span<const TextCodec> codecs, const Bearer& bearer,
                                    PlanCache& cache);

}  // namespace ems
