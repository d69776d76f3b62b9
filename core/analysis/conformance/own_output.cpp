#include "core/analysis/conformance/own_output.h"

#include "core/analysis/conformance/conformance.h"
#include "core/sms/reassembly/read_back.h"

#include <algorithm>

namespace ems {

namespace {

Problems conformanceErrorsIn(const Plan& plan) {
    Problems errors = checkConformance(readBack(plan, Explain::Yes));
    std::erase_if(errors, [](const Problem& each) { return each.severity != Severity::Error; });
    return errors;
}

bool isVerbatim(const ExtraElement& extra) {
    const auto isExtended = [](const auto& each) { return each.extension.has_value(); };
    const auto mail = elementAs<VoiceMail>(extra.element);
    return std::holds_alternative<RawElement>(extra.element) ||
           (mail && (isExtended(*mail) || std::ranges::any_of(mail->messages, isExtended)));
}

Message withoutVerbatimOctets(Message message) {
    std::erase_if(message.envelope.elements, isVerbatim);
    // A Nokia message is made from its objects, and does not merely carry them.
    std::erase_if(
        message.content, [nokia = message.options.profile->nokiaMessaging](const ContentItem& item) {
            const auto* object = std::get_if<Object>(&item);
            return object && (mediaIf<BinaryData>(item) || (!nokia && !octetsOf(object->media).empty()));
        });
    if (message.content.empty())
        message.envelope.ports.reset();
    return message;
}

}  // namespace

Problems checkBeforeSending(const Message& message, const Plan& plan) {
    Problems errors = conformanceErrorsIn(plan);
    if (errors.empty())
        return errors;
    const Problems ours = conformanceErrorsIn(planMessage(withoutVerbatimOctets(message)));
    for (Problem& error : errors)
        if (std::ranges::find(ours, error.id, &Problem::id) == ours.end())
            error.severity = Severity::Warning;
    return errors;
}

}  // namespace ems
