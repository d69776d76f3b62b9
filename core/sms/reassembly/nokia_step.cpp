#include "core/sms/reassembly/nokia_step.h"

#include "core/sms/nokia/kinds.h"
#include "core/sms/nokia/message_reader.h"
#include "core/sms/nokia/text_header.h"

namespace ems {

namespace {

std::optional<Ports> portsOf(const AssemblyState& assembly) {
    for (const DecodedPdu& part : assembly.result.parts)
        if (const auto* ports = part.pdu->userData.find<Ports>())
            return *ports;
    return std::nullopt;
}

/// Text headers and keywords start with a slash.
bool mayHaveTextHeader(const Pdu& pdu) {
    const UserData& data = pdu.userData;
    return !data.body.empty() && data.codec(pdu.alphabet()).decodeFirst(data.body).value == u'/';
}

std::vector<nokia::ReceivedSegmentBody> nokiaPartsOf(AssemblyState& assembly) {
    std::vector<nokia::ReceivedSegmentBody> parts;
    parts.reserve(assembly.partCount());
    for (DecodedPdu& part : assembly.result.parts)
        parts.push_back({part.pdu->userData.body, part.pdu->userData.codec(part.pdu->alphabet()),
                         part.layout.body, part.sequence(), part.layout.truncated,
                         assembly.explain == Explain::Yes ? &part.fields : nullptr, part.layout.text});
    return parts;
}

ContentOrigin originOf(const nokia::InPart<nokia::ContentBitMapping>& placed) {
    const nokia::ContentBitMapping& trace = placed.value;
    return {trace.isCharacter ? ContentOrigin::Kind::Character : ContentOrigin::Kind::Object,
            trace.content,
            {placed.part, trace.bits},
            trace.shape ? std::optional(PixelSource{*trace.shape, 0, trace.packed}) : std::nullopt};
}

}  // namespace

void detectTextHeader(DecodedPdu& decoded) {
    if (!decoded.pdu || decoded.concatenation() || !traitsOf(decoded.type).isMessage ||
        !mayHaveTextHeader(*decoded.pdu))
        return;
    const UserData& data = decoded.pdu->userData;
    if (const auto header = nokia::textHeaderOf(data.body, data.codec(decoded.pdu->alphabet())))
        decoded.textConcatenation = header->concatenation;
}

bool readNokiaMessage(AssemblyState& assembly) {
    DecodedMessage& decoded = assembly.result;
    const DecodedPdu& first = decoded.parts.front();
    if (!traitsOf(first.type).isMessage || decodeDcs(first.pdu->dcs).compressed || assembly.hasEms())
        return false;
    const std::optional<Ports> ports = portsOf(assembly);
    if (!ports && !mayHaveTextHeader(*first.pdu))
        return false;
    nokia::NokiaReadResult reading =
        nokia::readNokiaMessage(ports, nokiaPartsOf(assembly), decoded.totalParts);
    for (auto& [part, problem] : reading.problems)
        decoded.parts[part].problems.push_back(std::move(problem));
    decoded.purpose = std::move(reading.summary);
    if (!reading.nokia)
        return false;

    decoded.message.content = std::move(reading.content);
    decoded.partStarts = std::move(reading.starts);
    decoded.partStarts.resize(assembly.partCount());
    for (const auto& trace : reading.mappings)
        decoded.origins.push_back(originOf(trace));
    deriveEnvelope(assembly);
    Message& message = decoded.message;
    message.envelope.nokia = std::move(reading.nokia);
    message.envelope.ports = reading.ports;
    message.options.profile = findProfile("nokia");
    // Text, and hex digits behind a text header, would otherwise go in 7 bits again.
    const NokiaMessageInfo& info = *message.envelope.nokia;
    if (decoded.alphabet == Alphabet::EightBit &&
        (!nokia::formatOf(info.kind).binary || info.addressing == NokiaAddressing::TextHeader))
        message.options.alphabet = AlphabetChoice::EightBit;
    return true;
}

}  // namespace ems
