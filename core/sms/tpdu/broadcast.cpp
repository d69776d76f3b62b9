#include "core/sms/tpdu/broadcast.h"

#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kContentTooLong{
    "no-room", Severity::Error, "GSM 03.38 5",
    say("Problem", "The content takes %1 octets, and there is room for %2.")};
constexpr ProblemKind kSchemeNeedsLanguage{
    "language-needed", Severity::Error, "GSM 03.38 5",
    say("Problem", "The coding scheme, hex %1, puts a language of two letters before the text; give one.")};

/// The content without padding: whole octets, then the units of the alphabet.
struct PageContent {
    Bytes prefixOctets;
    Bytes units;
    bool septets = false;

    std::size_t fillBits() const { return septets ? (7 - prefixOctets.size() * 8 % 7) % 7 : 0; }
    std::size_t bits() const {
        return prefixOctets.size() * 8 + fillBits() + units.size() * (septets ? 7 : 8);
    }

    void appendTo(Bytes& out) const {
        append(out, prefixOctets);
        if (septets)
            packSeptets(units, fillBits(), out);
        else
            append(out, units);
    }
};

PageContent pageContentOf(const Pdu& pdu) {
    PageContent content{.septets = pdu.alphabet() == Alphabet::Gsm7};
    const CbsPrefix prefix = decodeCbsDcs(pdu.dcs).prefix;
    // Letters are the same in ASCII and in the default alphabet.
    const ByteSpan letters = asBytes(languageOf(pdu.head));
    if (prefix == CbsPrefix::Header) {
        content.prefixOctets.push_back(octet(sizeOf(pdu.userData.header)));
        for (const Element& element : pdu.userData.header)
            writeElement(element, content.prefixOctets);
    } else if (prefix == CbsPrefix::Language && content.septets) {
        append(content.units, letters);
        content.units.push_back(kCarriageReturn);
    } else if (prefix == CbsPrefix::Language) {
        packSeptets(letters, 0, content.prefixOctets);
    }
    append(content.units, pdu.userData.body);
    return content;
}

Bytes writePage(const Broadcast& page, const Pdu& pdu, PageContent content) {
    Bytes out;
    append16(out, page.serialNumber);
    append16(out, page.messageIdentifier);
    out.insert(out.end(), {pdu.dcs, octet(page.page << 4 | page.pages)});
    const TextCodec codec(pdu.alphabet());
    const std::size_t returnBits = codec.unitsFor(kCarriageReturn) * codec.bitsPerUnit();
    codec.encode(std::u16string((kPageContentOctets * 8 - content.bits()) / returnBits, kCarriageReturn),
                 content.units);
    content.appendTo(out);
    // After a header of odd length, UCS-2 leaves one octet unused.
    out.resize(kPageHeaderOctets + kPageContentOctets);
    return out;
}

/// Seven spare bits would read as "@", so they hold a CR, which the receiver removes. A wanted CR in that
/// place is therefore doubled.
Bytes writeUssdString(PageContent content) {
    const std::size_t spare = (8 - content.bits() % 8) % 8;
    const bool endsInReturn = !content.units.empty() && content.units.back() == kCarriageReturn;
    if (content.septets && (spare == 7 || (spare == 0 && endsInReturn)))
        content.units.push_back(kCarriageReturn);
    Bytes out;
    content.appendTo(out);
    return out;
}

}  // namespace

SerialNumber SerialNumber::of(std::uint16_t number) {
    return {octet(number >> 14), static_cast<std::uint16_t>(number >> 4 & 0x3FF), octet(number & 0xF)};
}

std::uint16_t SerialNumber::number() const {
    return static_cast<std::uint16_t>(scope << 14 | code << 4 | update);
}

Phrase scopeName(unsigned scope) {
    switch (scope) {
    case 0: return say("Field", "One cell, shown at once")();
    case 1: return say("Field", "The whole network")();
    case 2: return say("Field", "One location area")();
    default: return say("Field", "One cell")();
    }
}

Phrase messageIdentifierName(unsigned identifier) {
    if (identifier >= 1000 && identifier <= 1003)
        return say("Field", "Assistance data for positioning")();
    if (identifier >= 0x1112 && identifier <= 0x1130)
        return say("Field", "Public warning (CMAS)")();
    switch (identifier) {
    case 0x1100: return say("Field", "Earthquake warning (ETWS)")();
    case 0x1101: return say("Field", "Tsunami warning (ETWS)")();
    case 0x1102: return say("Field", "Earthquake and tsunami warning (ETWS)")();
    case 0x1103: return say("Field", "Test of the warning system (ETWS)")();
    case 0x1104: return say("Field", "Warning of another emergency (ETWS)")();
    default: return {};
    }
}

bool isAllowedInPages(Iei iei) {
    const unsigned number = std::to_underlying(iei);
    return iei != Iei::Concatenation8 && iei != Iei::MessageWaiting && iei != Iei::SmscControl &&
           iei != Iei::Concatenation16 && iei != Iei::EmailHeader && iei != Iei::VoiceMail &&
           (number < 0x70 || number > 0x89);
}

std::string_view languageOf(const PduHead& head) {
    if (const auto* page = std::get_if<Broadcast>(&head.kind))
        return page->language;
    const auto* string = std::get_if<Ussd>(&head.kind);
    return string ? std::string_view(string->language) : std::string_view();
}

std::size_t usedOctetsOf(const Pdu& pdu) {
    return octetsFor(pageContentOf(pdu).bits());
}

Result<Bytes> writeBroadcastOrUssdPdu(const Pdu& pdu) {
    const CbsPrefix prefix = decodeCbsDcs(pdu.dcs).prefix;
    if (prefix != CbsPrefix::Header && !pdu.userData.header.empty())
        return fail(problem::kSchemeWithoutHeader(toHex(pdu.dcs)));
    if (prefix == CbsPrefix::Language && !isLanguageCode(languageOf(pdu.head)))
        return fail(kSchemeNeedsLanguage(toHex(pdu.dcs)));
    PageContent content = pageContentOf(pdu);
    const auto* page = std::get_if<Broadcast>(&pdu.head.kind);
    if (const std::size_t room = userDataRoom(pdu.head); octetsFor(content.bits()) > room)
        return fail(kContentTooLong(octetsFor(content.bits()), room));
    if (page)
        return writePage(*page, pdu, std::move(content));
    if (pdu.userData.body.empty())
        return fail(problem::kEmptyUssd());
    return writeUssdString(std::move(content));
}

}  // namespace ems
