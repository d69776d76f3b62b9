#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// The errors that the conformance check finds in the PDUs of `plan`, which must be the plan of `message`.
/// One that lies in octets which the document gives verbatim, such as a raw element or a file, is only a
/// warning: a tester means to send those as they are.
Problems checkBeforeSending(const Message& message, const Plan& plan);

}  // namespace ems
