#pragma once

#include "core/sms/planner/plan.h"

/// What planning has to know of Cell Broadcast pages and USSD strings.
namespace ems {

/// What these two cannot carry. Nothing for the other types.
Problems checkPagesOrString(const Message& message);

/// The coding scheme for text in `alphabet`.
Result<std::uint8_t> cbsSchemeFor(const Envelope& envelope, Alphabet alphabet, bool hasHeader);

/// Numbers and pads the pages, and adds to the layout's problems what a receiver will not get as given.
Result<std::vector<Segment>> writePagesOrString(const Envelope& envelope, Layout& layout);

}  // namespace ems
