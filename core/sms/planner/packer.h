#pragma once

#include "core/sms/planner/arrangement.h"
#include "core/sms/tpdu/user_data.h"

namespace ems {

/// Packs everything in content order, filling each segment as far as possible. For a fixed order this is
/// optimal, since whatever fits a segment still fits with its start or end removed. Returns nothing as soon
/// as more than `maxSegments` are needed.
std::optional<SegmentBoundaries> packInOrder(std::span<const InlineChunk> chunks,
                                             std::span<const SplittableObject> splittable,
                                             const SegmentParameters& parameters, std::size_t maxSegments,
                                             std::span<const SegmentBoundary> cuts = {});

/// How many more ordinary characters fit.
std::size_t charactersLeft(const UserDataUsage& usage);

}  // namespace ems
