#pragma once

#include "core/base/fields/secret.h"
#include "core/io/files/pdf/page_writer.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

namespace ems {

/// The overview, the problems, and each segment's octets and its fields down to the header's elements. `plan`
/// is null for PDUs that came from elsewhere.
void printReport(PageWriter& pages, const DecodedMessage& decoded, const Plan* plan,
                 PasswordDisplay passwords);

}  // namespace ems
