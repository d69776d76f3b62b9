#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// Numbers the segments and puts each into a PDU. The envelope must have passed checkSendable().
Result<std::vector<Segment>> writeSegments(const Envelope& envelope, std::uint8_t dcs,
                                           std::vector<PackedSegment> packed);

}  // namespace ems
