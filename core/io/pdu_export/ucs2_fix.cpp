#include "core/io/pdu_export/ucs2_fix.h"

#include "core/sms/reassembly/read_back.h"

#include <utility>

namespace ems {

void overrideAlphabet(Message& message, AlphabetChoice alphabet) {
    message.options.alphabet = alphabet;
    Envelope& envelope = message.envelope;
    if (const PduType type = envelope.head.type(); envelope.dcs && !decodeDcs(type, *envelope.dcs).compressed)
        envelope.handling = decodeDcs(type, *std::exchange(envelope.dcs, {})).handling;
}

std::optional<std::size_t> segmentsIfUcs2Passes(Message message, const PduExportFormat& format) {
    overrideAlphabet(message, AlphabetChoice::Ucs2);
    const Plan plan = planMessage(message);
    Problems problems;
    if (plan.segments.empty() || !exportPdusAs(readBack(plan).parts, format, problems))
        return std::nullopt;
    return plan.segments.size();
}

}  // namespace ems
