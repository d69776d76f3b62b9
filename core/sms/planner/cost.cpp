#include "core/sms/planner/cost.h"

#include "core/sms/planner/plan.h"

#include <algorithm>

namespace ems {

Result<ObjectCost> costOf(const Object& object, const EncodingOptions& options, const Envelope& envelope) {
    const Plan plan = planMessage({.envelope = envelope, .options = options, .content = {object}});
    if (plan.segments.empty())
        return fail(*std::ranges::find(plan.problems, Severity::Error, &Problem::severity));
    ObjectCost cost{0, static_cast<int>(plan.segments.size()),
                    plan.choices.empty() ? Phrase{} : plan.choices.front().description,
                    envelope.head.type() == PduType::Broadcast};
    for (const Segment& segment : plan.segments)
        cost.octets += static_cast<int>(segment.octets);
    return cost;
}

}  // namespace ems
