#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/exchange/document/problem_json.h"
#include "core/qt/language.h"

#include <boost/json/serialize.hpp>

#include <utility>

namespace ems::cli {

namespace {

enum class PduFormat : std::uint8_t { Hex, Json };

constexpr auto kPduFormatWords = names::wordList("hex", "json");

/// A TP-DCS that the document gives fixes the alphabet, so only the rest of what it says is kept.
void overrideAlphabet(Message& message, AlphabetChoice alphabet) {
    message.options.alphabet = alphabet;
    Envelope& envelope = message.envelope;
    if (envelope.dcs && !decodeDcs(*envelope.dcs).compressed)
        envelope.handling = decodeDcs(*std::exchange(envelope.dcs, {})).handling;
}

std::string planToJson(const Plan& plan, const Document& document) {
    json::array segments;
    for (const Segment& segment : plan.segments)
        segments.push_back(json::object{{"pdu", toHex(segment.pdu)},
                                        {"octets", segment.octets},
                                        {"endsBecause", translated(segment.endsBecause).toStdString()}});
    json::array objects;
    for (const CodingChoice& choice : plan.choices)
        objects.push_back(
            json::object{{"item", document.listIndices[*itemAt(document.message.content, choice.position)]},
                         {"coding", translated(choice.how).toStdString()}});
    return json::serialize(json::object{{"segments", std::move(segments)},
                                        {"alphabet", names::kAlphabet(plan.codec.alphabet())},
                                        {"charactersLeft", plan.charactersLeft},
                                        {"objects", std::move(objects)},
                                        {"problems", toJson(plan.problems)}}) +
           '\n';
}

}  // namespace

Exit encode(Invocation& call, const QString& summary) {
    call.addOperand("DOC", Invocation::tr("A document, or - for standard input."));
    call.addOption("text", Invocation::tr("Send this text, in place of a document."), "TEXT");
    call.addOption("to", Invocation::tr("The address."), "ADDRESS");
    call.addOption("profile", Invocation::tr("What the handset understands: extended, basic or plain."),
                   "PROFILE");
    call.addOption("alphabet", Invocation::tr("auto, national, gsm7, ucs2 or 8bit."), "ALPHABET");
    call.addOption("reference", Invocation::tr("The concatenation reference, 0 to 65535."), "NUMBER");
    call.addOption("format", Invocation::tr("hex (one PDU a line) or json."), "FORMAT");
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 0))
        return *exit;
    if (call.has("text") != call.operands().isEmpty())
        return call.misuse(Invocation::tr("Give either a document or --text."));
    const auto profile = call.word("profile", names::profileIndex());
    const auto alphabet = call.word("alphabet", names::kAlphabetChoice);
    const auto reference = call.number("reference", 0, 0xFFFF);
    const auto format = call.word("format", names::Vocabulary<PduFormat>{kPduFormatWords});
    if (call.misused())
        return Exit::Usage;

    const QString path = call.operands().value(0);
    Document document =
        call.has("text")
            ? Document{.message = {.content = {TextRun{call.value("text").toStdU16String(), {}}}}}
            : openDocument(path);
    Message& message = document.message;
    if (call.has("to"))
        message.envelope.head.address = parseAddress(call.value("to").toStdString());
    if (profile)
        message.options.profile = &profiles()[*profile];
    if (reference)
        message.envelope.reference = static_cast<std::uint16_t>(*reference);
    if (alphabet)
        overrideAlphabet(message, *alphabet);

    if (const auto plan = planDocument(call, document, path))
        call.write(format == PduFormat::Json ? planToJson(*plan, document) : writePduList(plan->segments));
    return call.finish();
}

}  // namespace ems::cli
