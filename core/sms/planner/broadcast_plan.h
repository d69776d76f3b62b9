#pragma once

#include "core/sms/planner/plan.h"

/// The parts of planning that are specific to Cell Broadcast pages and USSD strings.
namespace ems {

/// Reports content that a broadcast or a USSD string cannot carry. Empty for other PDU types.
Problems checkBroadcastOrUssd(const Message& message);

/// The coding scheme for text in `alphabet`.
Result<std::uint8_t> cbsSchemeFor(const Envelope& envelope, Alphabet alphabet, bool hasHeader);

/// layOut() for a broadcast. All pages have a header if one has, and some receivers read a header of length 0
/// as text. So a page without elements gets an empty filler.
SegmentLayout layOutPages(const Message& message, PlanCache& cache);

/// Numbers and pads the pages. Adds a problem to the layout for anything that will not be received as given.
Result<std::vector<Segment>> writeBroadcastOrUssd(const Envelope& envelope, SegmentLayout& layout);

}  // namespace ems
