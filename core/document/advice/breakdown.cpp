#include "core/document/advice/breakdown.h"

#include "core/sms/message/cuts.h"

#include <algorithm>

namespace ems {

std::vector<CostLine> costBreakdown(const Message& message, const Plan& plan) {
    const std::vector<PlacedObject> objects = objectsOf(message.content);
    // A Nokia message has its objects within its data.
    const bool payload =
        message.envelope.nokia ||
        (!objects.empty() &&
         ((message.options.profile->nokiaMessaging && !std::ranges::any_of(message.content, isCut)) ||
          std::holds_alternative<BinaryData>(objects.front().object->media)));
    std::vector<CostLine> lines;
    if (plan.textOctets > 0)
        lines.push_back({"text", payload ? say("Cost", "Data")() : say("Cost", "Text")(), plan.textOctets});
    if (plan.styleOctets > 0)
        lines.push_back({"styles", say("Cost", "Styles")(), plan.styleOctets});
    for (const CodingChoice& choice : plan.choices) {
        const auto placed = std::ranges::lower_bound(objects, choice.position, {}, &PlacedObject::position);
        lines.push_back({"object", describe(placed->object->media), choice.octets, choice.position});
    }
    std::size_t rest = 0;
    for (const Segment& segment : plan.segments)
        rest += segment.octets;
    for (const CostLine& line : lines)
        rest -= line.octets;
    if (rest > 0)
        lines.push_back({"headers", say("Cost", "Headers")(), rest});
    return lines;
}

}  // namespace ems
