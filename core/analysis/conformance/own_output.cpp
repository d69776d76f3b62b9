#include "core/analysis/conformance/own_output.h"

#include "core/analysis/conformance/conformance.h"
#include "core/sms/message/cuts.h"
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

Message withoutVerbatimObjects(Message message) {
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
    Problems errors = CutPositions(message.content).toWritten(conformanceErrorsIn(plan));
    if (errors.empty())
        return errors;
    Message other = message;
    std::erase_if(other.envelope.elements, isVerbatim);
    const Problems withoutRawElements = conformanceErrorsIn(planMessage(other));
    const Problems withoutEither = conformanceErrorsIn(planMessage(withoutVerbatimObjects(other)));
    other.envelope.elements.clear();
    const Problems withoutElements = conformanceErrorsIn(planMessage(other));
    for (Problem& error : errors) {
        const auto isIn = [&error](const Problems& all) {
            return std::ranges::count(all, error.id, &Problem::id) > 0;
        };
        // One that needs both an object and an element is in neither's octets.
        if (!isIn(withoutRawElements) || (isIn(withoutElements) && !isIn(withoutEither)))
            error.severity = Severity::Warning;
    }
    return errors;
}

}  // namespace ems
