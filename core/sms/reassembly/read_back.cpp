#include "core/sms/reassembly/read_back.h"

namespace ems {

DecodedMessage readBack(const Plan& plan, Explain explain) {
    std::vector<DecodedPdu> parts;
    parts.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments)
        parts.push_back(readPdu(segment.pdu, plan.decodeOptions, explain));
    return assemble(std::move(parts), explain);
}

}  // namespace ems
