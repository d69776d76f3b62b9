#include "core/document/steps/packing.h"

#include "core/base/text/unicode.h"

#include <algorithm>
#include <bitset>

namespace ems::ui {

namespace {

using PackedUnitKind = PackedUnit::Kind;

/// Up to eight bits, counted from the low bit of each octet up.
std::uint8_t lowFirstValue(ByteSpan octets, const BitRange& bits) {
    unsigned value = 0;
    for (std::size_t bit = bits.end(); bit-- > bits.bit;)
        value = value << 1 | (octets[bit / 8] >> bit % 8 & 1U);
    return octet(value);
}

PackedUnitKind kindOfUnit(Alphabet alphabet, std::size_t index, std::size_t units) {
    if (units == 0)
        return PackedUnitKind::Incomplete;
    if (alphabet == Alphabet::EightBit)
        return PackedUnitKind::DataOctet;
    if (units == 1)
        return PackedUnitKind::Septet;
    if (alphabet == Alphabet::Gsm7)
        return index == 0 ? PackedUnitKind::Escape : PackedUnitKind::Escaped;
    if (units == 4)
        return PackedUnitKind::PairOctet;
    return index == 0 ? PackedUnitKind::HighOctet : PackedUnitKind::LowOctet;
}

void addBodyUnits(std::vector<PackedUnit>& packedUnits, const DecodedPdu& pdu) {
    const TextCodec codec = pdu.pdu->userData.codec(pdu.pdu->alphabet());
    const BitRange& body = pdu.layout.body;
    const std::size_t width = codec.bitsPerUnit();
    const auto bitsOf = [&](std::size_t unit) {
        return BitRange{body.bit + unit * width, width, body.order};
    };
    Bytes units;
    while (units.size() < body.bits / width)
        units.push_back(lowFirstValue(pdu.octets, bitsOf(units.size())));

    for (std::size_t unit = 0; unit < units.size();) {
        const ByteSpan rest = ByteSpan(units).subspan(unit);
        std::size_t count = codec.decodeFirst(rest).units;
        if (codec.alphabet() == Alphabet::Ucs2 && rest.size() >= 4)
            count *= unitsAt(codec.decode(rest.first(4)), 0);
        const std::u16string character =
            codec.alphabet() == Alphabet::EightBit ? u"" : codec.decode(rest.first(count));
        for (std::size_t index = 0; index < std::max(count, 1UZ); ++index, ++unit)
            packedUnits.push_back(
                {kindOfUnit(codec.alphabet(), index, count), bitsOf(unit), units[unit], character});
    }
}

/// GSM 03.38 6.1.2.1.1: the low bits of a septet fill the high bits of the previous octet.
std::vector<Phrase> explainSeptetPosition(const Phrase& opening, const BitRange& bits) {
    const std::size_t first = bits.firstOctet();
    const std::size_t room = 8 - bits.bit % 8;
    if (room == 8)
        return {opening,
                say("Packing", "It takes the low 7 bits of octet %1 and leaves the top bit free.")(first)};
    if (room == 7)
        return {opening, say("Packing", "It fills the 7 free bits at the top of octet %1 exactly.")(first)};
    return {opening, sayN("Packing", "Its low end, %n bit(s), fills the free top of octet %1.")(room, first),
            sayN("Packing", "Its high end, %n bit(s), goes to the bottom of octet %1.")(7 - room, first + 1)};
}

std::vector<Phrase> explanationOfText(const PackedUnit& unit) {
    const std::string displayText = toUtf8(displayTextOf(unit.character));
    const std::string septet = std::bitset<7>(unit.value).to_string();
    const std::string code = codePointName(codePointAt(unit.character, 0));
    const std::size_t index = unit.bits.firstOctet();
    switch (unit.kind) {
    case PackedUnitKind::Escape:
        return explainSeptetPosition(
            say("Packing", "“%1” needs two septets. First comes the escape, %2.")(displayText, septet),
            unit.bits);
    case PackedUnitKind::Escaped:
        return explainSeptetPosition(
            say("Packing", "After the escape, the septet %2 means “%1”.")(displayText, septet), unit.bits);
    case PackedUnitKind::HighOctet:
        return {
            say("Packing", "UCS-2 needs no packing. “%1” is %2, and its high 8 bits go first, as octet %3.")(
                displayText, code, index)};
    case PackedUnitKind::LowOctet:
        return {say("Packing", "The low 8 bits of “%1”, %2, follow as octet %3.")(displayText, code, index)};
    case PackedUnitKind::PairOctet:
        return {say("Packing", "“%1” is %2, too large for 16 bits. It goes as a surrogate pair of 4 octets; "
                               "octet %3 is one of them.")(displayText, code, index)};
    default:
        return explainSeptetPosition(say("Packing", "“%1” is the septet %2.")(displayText, septet),
                                     unit.bits);
    }
}

/// In a Cell Broadcast page or a USSD string, the language prefix and the trailing padding are ordinary
/// septets, so this includes them in the body.
DecodedPdu withAllSeptetsAsBody(const DecodedPdu& pdu) {
    DecodedPdu whole{.octets = pdu.octets, .pdu = pdu.pdu, .layout = pdu.layout};
    UserDataLayout& layout = whole.layout;
    layout.all.bits = std::min(8 * pdu.octets.size() - layout.all.bit, 8 * layout.room);
    if (decodeCbsDcs(pdu.pdu->dcs).prefix == CbsPrefix::Language)
        layout.body.bit = layout.all.bit;
    const std::size_t count = (layout.all.end() - layout.body.bit) / 7;
    layout.body.bits = 7 * count;
    whole.pdu->userData.body =
        unpackSeptets(ByteSpan(pdu.octets).subspan(layout.body.firstOctet()), layout.body.bit % 8, count);
    return whole;
}

std::vector<PackedUnit> packedUnitsOfUserData(const DecodedPdu& pdu) {
    const BitRange& all = pdu.layout.all;
    const BitRange& body = pdu.layout.body;
    // If the header is invalid, the reader never reaches the body.
    if (!pdu.pdu || all.bits == 0 || body.bit < all.bit || body.end() == all.bit)
        return {};
    std::vector<PackedUnit> packedUnits;
    const auto addPadding = [&](PackedUnitKind kind, const BitRange& bits) {
        if (bits.bits > 0 && bits.bits < 8)
            packedUnits.push_back({kind, bits, lowFirstValue(pdu.octets, bits), {}});
    };
    const std::size_t fill = body.bit % 8;
    if (const BitRange header{all.bit, body.bit - fill - all.bit}; header.bits > 0)
        packedUnits.push_back({PackedUnitKind::Header, header, pdu.octets[header.endOctet() - 1], {}});
    addPadding(PackedUnitKind::Fill, {body.bit - fill, fill, BitOrder::LowFirst});
    addBodyUnits(packedUnits, pdu);
    if (!pdu.layout.truncated)
        addPadding(PackedUnitKind::Spare, {body.end(), all.end() - body.end(), BitOrder::LowFirst});
    return packedUnits;
}

}  // namespace

std::vector<PackedUnit> packedUnitsOf(const DecodedPdu& pdu) {
    // SMPP mostly has a character in each octet, and packs nothing.
    if (pdu.layout.text != TextLayout::AsInTpdu)
        return {};
    const bool padded = !isTpdu(pdu.type) && pdu.pdu && pdu.layout.body.order == BitOrder::LowFirst &&
                        !pdu.wrapping && pdu.layout.body.bit <= pdu.layout.all.bit + 8 * pdu.layout.room;
    return padded ? packedUnitsOfUserData(withAllSeptetsAsBody(pdu)) : packedUnitsOfUserData(pdu);
}

std::vector<Phrase> explanationOf(const PackedUnit& unit) {
    const BitRange& bits = unit.bits;
    switch (unit.kind) {
    case PackedUnitKind::Header:
        return {sayN("Packing",
                     "The header comes first and is not packed. It takes %n octet(s), up to octet %1.")(
            bits.bits / 8, bits.endOctet() - 1)};
    case PackedUnitKind::Fill:
        return {sayN("Packing",
                     "Text must start at a multiple of 7 bits, so the header is followed by %n fill "
                     "bit(s).")(bits.bits)};
    case PackedUnitKind::Spare: {
        std::vector sentences{
            sayN("Packing", "The text has ended, and octet %1 is left with %n spare bit(s).")(
                bits.bits, bits.firstOctet())};
        if (bits.bits == 7)
            sentences.push_back(
                say("Packing", "Only the user data length tells that they are no character.")());
        return sentences;
    }
    case PackedUnitKind::DataOctet:
        return {say("Packing", "8-bit data needs no packing: hex %1 goes as it is, as octet %2.")(
            toHex(unit.value), bits.firstOctet())};
    case PackedUnitKind::Incomplete:
        return {say("Packing", "This is the first half of a character whose rest is not in this segment.")()};
    default: return explanationOfText(unit);
    }
}

std::u16string displayTextOf(std::u16string_view character) {
    if (character.size() != 1)
        return std::u16string(character);
    // Few fonts have Unicode's pictures of control characters.
    const char16_t code = character.front();
    switch (code) {
    case u' ': return u"SP";
    case u'\n': return u"LF";
    case u'\r': return u"CR";
    case u'\f': return u"FF";
    case u'\t': return u"HT";
    case kEscape: return u"ESC";
    default: break;
    }
    if (code > u' ' && (code < 0x7F || code > 0xA0))
        return {code};
    const std::string name = codePointName(code);
    return {name.begin(), name.end()};
}

}  // namespace ems::ui
