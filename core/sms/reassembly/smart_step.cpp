#include "core/sms/reassembly/smart_step.h"

#include "core/sms/nokia/reading.h"
#include "core/sms/nokia/text_header.h"

namespace ems {

namespace {

std::optional<Ports> portsOf(const Assembly& assembly) {
    for (const DecodedPdu& part : assembly.result.parts)
        if (const auto* ports = part.pdu->userData.find<Ports>())
            return *ports;
    return std::nullopt;
}

/// Text headers and keywords start with a slash.
bool mayAddressItself(const Pdu& pdu) {
    const UserData& data = pdu.userData;
    return !data.body.empty() && data.codec(pdu.alphabet()).decodeFirst(data.body).value == u'/';
}

std::vector<smart::Part> smartPartsOf(Assembly& assembly) {
    std::vector<smart::Part> parts;
    parts.reserve(assembly.partCount());
    for (DecodedPdu& part : assembly.result.parts)
        parts.push_back({part.pdu->userData.body, part.pdu->userData.codec(part.pdu->alphabet()),
                         part.layout.body, part.sequence(), part.layout.cutShort,
                         assembly.explain == Explain::Yes ? &part.fields : nullptr});
    return parts;
}

Origin originOf(const smart::InPart<smart::Trace>& placed) {
    const smart::Trace& trace = placed.thing;
    return {trace.isCharacter ? Origin::Kind::Character : Origin::Kind::Object,
            trace.content,
            {placed.part, trace.bits},
            trace.shape ? std::optional(PixelSource{*trace.shape, 0, trace.packed}) : std::nullopt};
}

}  // namespace

void noteTextHeader(DecodedPdu& decoded) {
    if (!decoded.pdu || decoded.concatenation() || !traitsOf(decoded.type).isMessage ||
        !mayAddressItself(*decoded.pdu))
        return;
    const UserData& data = decoded.pdu->userData;
    if (const auto header = smart::textHeaderOf(data.body, data.codec(decoded.pdu->alphabet())))
        decoded.textConcatenation = header->concatenation;
}

bool readSmartMessage(Assembly& assembly) {
    Received& received = assembly.result;
    const DecodedPdu& first = received.parts.front();
    if (!traitsOf(first.type).isMessage || decodeDcs(first.pdu->dcs).compressed || assembly.hasEms())
        return false;
    const std::optional<Ports> ports = portsOf(assembly);
    if (!ports && !mayAddressItself(*first.pdu))
        return false;
    smart::Reading reading = smart::readParts(ports, smartPartsOf(assembly), received.announced);
    for (auto& [part, problem] : reading.problems)
        received.parts[part].problems.push_back(std::move(problem));
    received.purpose = std::move(reading.summary);
    if (!reading.smart)
        return false;

    received.message.content = std::move(reading.content);
    received.starts = std::move(reading.starts);
    received.starts.resize(assembly.partCount());
    for (const auto& trace : reading.traces)
        received.origins.push_back(originOf(trace));
    deriveEnvelope(assembly);
    Message& message = received.message;
    message.envelope.smart = std::move(reading.smart);
    message.envelope.ports = reading.ports;
    message.options.profile = findProfile("nokia");
    return true;
}

}  // namespace ems
