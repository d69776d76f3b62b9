#pragma once

#include "core/sms/planner/plan.h"

/// The parts of planning that are specific to Cell Broadcast pages and USSD strings.
namespace ems {

/// Reports content that a broadcast or a USSD string cannot carry. Empty for other PDU types.
Problems checkBroadcastOrUssd(const Message& message);

/// The coding scheme for text in `alphabet`.
Result<std::uint8_t> cbsSchemeFor(const Envelope& envelope, Alphabet alphabet, bool hasHeader);

/// Numbers and pads the pages. Adds a problem to the layout for anything that will not be received as given.
Result<std::vector<Segment>> writeBroadcastOrUssd(const Envelope& envelope, SegmentLayout& layout);

}  // namespace ems
