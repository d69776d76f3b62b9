#pragma once

#include "core/sms/planner/flattened_content.h"

namespace ems {

/// For each object, a lower bound on its size in a compressed stream, whichever other objects the stream
/// holds.
std::vector<std::size_t> compressedLowerBoundsOf(const FlattenedContent& flattened);

}  // namespace ems
