// The step of assembly that gives the envelope and the options with which the message would be sent again.
#include "core/sms/reassembly/assembly.h"
#include "core/sms/tpdu/broadcast.h"

#include <algorithm>
#include <ranges>

namespace ems {

namespace {

bool isMessage(const AssemblyState& assembly) {
    return traitsOf(assembly.result.parts.front().type).isMessage;
}

/// Elements that every part has are sent in every segment again, and the others once.
std::vector<ExtraElement> extraElementsOf(const AssemblyState& assembly) {
    const auto inEveryPart = [&](const Element& element) {
        return std::ranges::all_of(assembly.result.parts, [&](const DecodedPdu& part) {
            return std::ranges::count(part.pdu->userData.header, element) > 0;
        });
    };
    std::vector<ExtraElement> extras;
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        const std::vector<Element>& header = assembly.userData(part).header;
        for (std::size_t index = 0; index < header.size(); ++index) {
            const Element& element = header[index];
            // The planner adds a lone empty filler to a page by itself.
            const bool fillsPage = assembly.result.parts[part].paging && header.size() == 1 &&
                                   element == Element(FillerElement{});
            if (isPlanned(element) || fillsPage ||
                std::ranges::count(assembly.linkElements, assembly.elementBits(part, index)) > 0)
                continue;
            const bool once = (isEms(ieiOf(element)) && isMessage(assembly)) || !inEveryPart(element);
            if (once || part == 0)
                extras.push_back({element, once});
        }
    }
    for (const Element& list : assembly.dataFormats)
        extras.push_back({list, true});
    // A single part does not show which elements a longer message would repeat. Elements that are sent once
    // follow the others, so only trailing ones can be marked `once` without changing the order.
    for (ExtraElement& extra : std::views::reverse(extras)) {
        if (assembly.partCount() > 1 || !(extra.once || isSentOnce(extra.element)))
            break;
        extra.once = true;
    }
    return extras;
}

/// Each part gives the length of its own portion of the e-mail header; the envelope holds the sum.
void joinEmailHeader(const AssemblyState& assembly, std::vector<ExtraElement>& extras) {
    const auto isShare = [](const ExtraElement& extra) {
        return std::holds_alternative<EmailHeader>(extra.element);
    };
    const auto first = std::ranges::find_if(extras, isShare);
    if (first == extras.end() || assembly.partCount() == 1)
        return;
    std::size_t length = 0;
    for (std::size_t part = 0; part < assembly.partCount(); ++part)
        length += emailHeaderLengthIn(assembly.userData(part).header);
    *first = {EmailHeader{static_cast<std::uint16_t>(length)}, false};
    extras.erase(std::remove_if(first + 1, extras.end(), isShare), extras.end());
}

/// The alphabet choice that re-encodes the text as it was received; Auto if that already does.
AlphabetChoice alphabetChoiceOf(const AssemblyState& assembly) {
    if (assembly.anyElement([](const Element& each) { return std::holds_alternative<NationalShift>(each); }))
        return AlphabetChoice::National;
    // A Nokia message has no joined text.
    if (assembly.result.alphabet == Alphabet::EightBit && !assembly.isData && !assembly.textStarts.empty())
        return AlphabetChoice::EightBit;
    // The sender chose no alphabet for text that was converted.
    if (assembly.result.parts.front().layout.text == TextLayout::CharacterPerOctet)
        return AlphabetChoice::Auto;
    const bool fitsGsm7 = assembly.result.alphabet == Alphabet::Ucs2 &&
                          TextCodec().findMissing(assembly.text) == std::u16string::npos;
    return fitsGsm7 ? AlphabetChoice::Ucs2 : AlphabetChoice::Auto;
}

std::optional<std::uint8_t> defaultSchemeFor(const AssemblyState& assembly, const DataCoding& coding) {
    const PduHead& head = assembly.result.parts.front().pdu->head;
    if (isTpdu(head.type()))
        return encodeDcs(coding);
    return encodeCbsDcs(coding, languageOf(head), assembly.anyElement([](const Element& each) {
        return each != Element(FillerElement{});
    }));
}

}  // namespace

void deriveEnvelope(AssemblyState& assembly) {
    const DecodedPdu& first = assembly.result.parts.front();
    const DataCoding coding = first.pdu->coding();
    Envelope& envelope = assembly.result.message.envelope;
    envelope.head = first.pdu->head;
    envelope.elements = extraElementsOf(assembly);
    joinEmailHeader(assembly, envelope.elements);
    if (auto* submit = std::get_if<Submit>(&envelope.head.kind))
        submit->messageReference = octet(submit->messageReference - (first.sequence() - 1));
    if (auto* page = std::get_if<Broadcast>(&envelope.head.kind))
        page->page = page->pages = 1;
    envelope.emailChain = assembly.isEmailChain;
    if (coding.compressed || defaultSchemeFor(assembly, coding) != first.pdu->dcs ||
        (needsAutoDelete(envelope) && !coding.handling.autoDelete))
        envelope.dcs = first.pdu->dcs;
    else
        envelope.handling = coding.handling;
    if (const Concatenation* concatenation = first.concatenation();
        concatenation && !first.paging && !assembly.isEmailChain) {
        envelope.reference = concatenation->reference;
        envelope.wideReference =
            concatenation->wide && concatenation->reference <= 0xFF &&
            !assembly.anyElement([](const Element& each) { return std::holds_alternative<Fragment>(each); });
    }
    for (const DecodedPdu& part : assembly.result.parts)
        if (const auto* ports = part.pdu->userData.find<Ports>(); ports && !envelope.ports)
            envelope.ports = *ports;
    assembly.result.message.options.alphabet = alphabetChoiceOf(assembly);
}

}  // namespace ems
