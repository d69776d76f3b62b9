#pragma once

#include "core/sms/planner/manuscript.h"

namespace ems {

/// For each subject, octets that it is sure to take in a compressed stream, whichever others are in it.
std::vector<std::size_t> streamFloorsOf(const Manuscript& manuscript);

}  // namespace ems
