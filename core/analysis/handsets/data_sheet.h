#pragma once

#include "core/sms/message/profile.h"

namespace ems {

Wording nameOf(Feature feature);

/// What is known of a handset, a line for each matter. Each assumed value says so.
std::vector<Phrase> dataSheetOf(const Handset& handset);

}  // namespace ems
