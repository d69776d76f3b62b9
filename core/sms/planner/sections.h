#pragma once

#include "core/sms/planner/segmenter.h"

namespace ems {

/// As findBestSegmentation(), for an arrangement that may have cuts. Nothing crosses a cut, so each section
/// between two of them is split on its own.
Segmentation segmentSections(const ContentArrangement& arrangement, const SegmentParameters& parameters,
                             std::size_t maxSegments, std::size_t workLimit);

}  // namespace ems
