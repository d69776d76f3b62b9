#include "core/sms/planner/separate_messages.h"

#include "core/sms/planner/plan_problems.h"

namespace ems {

Plan planSeparateMessages(Message carrier, std::span<const std::u16string> texts, SourceText endReason) {
    if (const PduTraits& traits = traitsOf(carrier.envelope.head.type());
        texts.size() > 1 && !traits.isMessage)
        return failedPlan({problem::kOnlyOneTpdu(bearerOf(carrier.envelope).userDataOctets, traits.name)});
    Plan whole;
    for (const std::u16string& text : texts) {
        carrier.content = {TextRun{text, {}}};
        Plan one = planMessage(carrier);
        if (one.segments.empty())
            return one;
        if (&text != &texts.back())
            one.segments.back().endReason = endReason();
        one.textOctets += whole.textOctets;
        one.segments.insert(one.segments.begin(), whole.segments.begin(), whole.segments.end());
        whole = std::move(one);
        std::erase_if(carrier.envelope.elements, [](const ExtraElement& extra) { return extra.once; });
        if (auto* submit = std::get_if<Submit>(&carrier.envelope.head.kind))
            ++submit->messageReference;
    }
    return whole;
}

Plan failedPlan(Problems problems) {
    Plan plan;
    plan.problems = std::move(problems);
    return plan;
}

}  // namespace ems
