#include "widgets/common/presentation.h"

#include "core/ems/plan/packer.h"
#include "core/ems/read_back.h"

namespace ems::ui {

namespace {

Presentation showing(Received received) {
    const auto shared = std::make_shared<const Received>(std::move(received));
    return {.received = shared, .screen = ScreenLayout(shared), .problems = shared->problems};
}

}  // namespace

PresentationPtr present(Message message) {
    Plan plan = planMessage(message);
    Presentation presentation = showing(readBack(plan, Explain::Yes));
    presentation.problems = plan.problems;
    // What the plan has warned of already is not said twice.
    for (const Problem& found : presentation.received->problems)
        if (std::ranges::find(plan.problems, found.id, &Problem::id) == plan.problems.end())
            presentation.problems.push_back(found);
    presentation.plan = std::move(plan);
    presentation.planned = std::make_shared<const Message>(std::move(message));
    return std::make_shared<const Presentation>(std::move(presentation));
}

PresentationPtr present(Received received) {
    return std::make_shared<const Presentation>(showing(std::move(received)));
}

Phrase endingOf(const Presentation& presentation, std::size_t part) {
    if (presentation.plan)
        return presentation.plan->segments[part].endsBecause;
    const DecodedPdu& decoded = presentation.received->parts[part];
    if (const auto fault = std::ranges::find(decoded.problems, Severity::Error, &Problem::severity);
        fault != decoded.problems.end())
        return fault->cause;
    const std::size_t left = charactersLeft(occupancyOf(decoded.pdu->userData, decoded.pdu->alphabet()));
    if (decoded.sequence() == presentation.received->announced)
        return sayN("Cut", "The message ends here, with room for %n more character(s).")(left);
    return left == 0 ? say("Cut", "Full: no further character fits.")()
                     : sayN("Cut", "The sender ended it here, with room for %n more character(s).")(left);
}

}  // namespace ems::ui
