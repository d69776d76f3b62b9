#pragma once

#include "core/sms/planner/arrangement.h"

namespace ems {

/// The best encoding that was found for a message. It may have more segments than the bearer allows.
struct SearchResult {
    SegmentParameters parameters;
    ContentArrangement arrangement;
    SegmentBoundaries boundaries;
    bool provedMinimal = false;
};

/// `codecs` are in order of preference. The result refers to `flattened`.
Result<SearchResult> findFewestSegments(const Message& message, const FlattenedContent& flattened,
                                        std::span<const TextCodec> codecs, const Bearer& bearer,
                                        PlanCache& cache);

}  // namespace ems
