#include "app/cli/inputs.h"

#include <utility>

namespace ems::cli {

namespace {

constexpr auto kNoOrYes = names::wordList("no", "yes");

/// A TP-DCS that the document gives fixes the alphabet, so only the rest of what it says is kept.
void overrideAlphabet(Message& message, AlphabetChoice alphabet) {
    message.options.alphabet = alphabet;
    Envelope& envelope = message.envelope;
    if (const PduType type = envelope.head.type(); envelope.dcs && !decodeDcs(type, *envelope.dcs).compressed)
        envelope.handling = decodeDcs(type, *std::exchange(envelope.dcs, {})).handling;
}

}  // namespace

void addHintOptions(Invocation& call) {
    call.addOption("smsc",
                   Invocation::tr("Whether the PDUs start with an SMSC prefix; else it is found out."),
                   "yes|no");
    call.addOption("pdu-type",
                   Invocation::tr("What the PDUs are, of: %1. Else it is found out.")
                       .arg(QString::fromStdString(names::listOf(names::kPduType.words))),
                   "TYPE");
    call.addOption("ussd-dcs",
                   Invocation::tr("Read USSD strings with this coding scheme: 15 for 7-bit, 72 for UCS-2."),
                   "NUMBER");
}

ReadHints hintsOf(Invocation& call) {
    ReadHints hints{call.word("smsc", names::Vocabulary<bool>{kNoOrYes}),
                    call.word("pdu-type", names::kPduType)};
    hints.dcs = call.number("ussd-dcs", 0, 0xFF).transform(octet<int>);
    if (hints.dcs && !hints.type)
        hints.type = PduType::Ussd;
    if (hints.dcs && hints.type != PduType::Ussd)
        call.misuse(Invocation::tr("--ussd-dcs is for USSD strings; all else holds its own coding scheme."));
    if (hints.smsc == true && hints.type && !isTpdu(*hints.type))
        call.misuse(Invocation::tr("Broadcast pages and USSD strings have no SMSC prefix."));
    return hints;
}

void addDocumentOptions(Invocation& call) {
    call.addOperand("DOC", Invocation::tr("A document, or - for standard input."));
    call.addOption("text", Invocation::tr("Send this text, in place of a document."), "TEXT");
    call.addOption("to", Invocation::tr("The address."), "ADDRESS");
    call.addOption("profile",
                   Invocation::tr("What the handset understands; “emsc profiles” lists the names."),
                   "PROFILE");
    call.addOption("alphabet", Invocation::tr("auto, national, gsm7, ucs2 or 8bit."), "ALPHABET");
    call.addOption("reference", Invocation::tr("The concatenation reference, 0 to 65535."), "NUMBER");
}

std::optional<Document> documentOf(Invocation& call) {
    if (call.has("text") != call.operands().isEmpty())
        call.misuse(Invocation::tr("Give either a document or --text."));
    const auto profile = call.word("profile", names::profileIndex());
    const auto alphabet = call.word("alphabet", names::kAlphabetChoice);
    const auto reference = call.number("reference", 0, 0xFFFF);
    if (call.misused())
        return std::nullopt;

    Document document =
        call.has("text")
            ? Document{.message = {.content = {TextRun{call.value("text").toStdU16String(), {}}}}}
            : openDocument(call.operands().front());
    Message& message = document.message;
    if (call.has("to"))
        message.envelope.head.address = parseAddress(call.value("to").toStdString());
    if (profile)
        message.options.profile = &profiles()[*profile];
    if (reference)
        message.envelope.reference = static_cast<std::uint16_t>(*reference);
    if (alphabet)
        overrideAlphabet(message, *alphabet);
    return document;
}

std::optional<Plan> planDocument(Invocation& call, const Document& document, const QString& path) {
    call.report(document.problems);
    if (hasError(document.problems))
        return std::nullopt;
    Plan plan = planMessage(document.message);
    for (Problem& problem : plan.problems)
        problem = document.located(std::move(problem));
    call.report(plan.problems, path);
    return plan.segments.empty() ? std::nullopt : std::optional(std::move(plan));
}

}  // namespace ems::cli
