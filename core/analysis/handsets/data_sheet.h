#pragma once

#include "core/sms/message/profile.h"

namespace ems {

/// Describes a handset, one line per topic. Assumed values are marked.
std::vector<Phrase> dataSheetOf(const Handset& handset);

}  // namespace ems
