#pragma once

#include "core/sms/planner/arrangement.h"

namespace ems {

struct Segmentation {
    std::optional<SegmentBoundaries> boundaries;  ///< Empty if more than `maxSegments` are needed.
    bool exact = true;                            ///< Nothing was pruned, so the result is optimal.
    std::size_t work = 0;
};

/// Finds the fewest segments over all ways to interleave the splittable objects with the inline chunks
/// (docs/planner.md). If that would take more than `workLimit` steps, it follows only the most promising
/// ways.
Segmentation findBestSegmentation(const ContentArrangement& arrangement, const SegmentParameters& parameters,
                                  std::size_t maxSegments, std::size_t workLimit);

}  // namespace ems
