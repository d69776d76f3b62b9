#pragma once

#include "core/sms/planner/search.h"

namespace ems {

/// The same setting with a group for each column of the pictures that go as strips, so that a strip can end
/// wherever its segment does. Nothing where there is no such picture.
std::optional<Setting> withColumns(const Manuscript& manuscript, const Setting& setting);

/// Makes one strip of the columns that a picture has in each segment.
void joinColumns(const Manuscript& manuscript, Solution& solution);

}  // namespace ems
