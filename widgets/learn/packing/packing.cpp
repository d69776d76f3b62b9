#include "widgets/learn/packing/packing.h"

#include "core/base/text/unicode.h"

#include <algorithm>
#include <bitset>

namespace ems::ui {

namespace {

using PieceKind = PackedPiece::Kind;

/// Up to eight bits, counted from the low bit of each octet up.
std::uint8_t lowFirstValue(ByteSpan octets, const BitRange& bits) {
    unsigned value = 0;
    for (std::size_t bit = bits.end(); bit-- > bits.bit;)
        value = value << 1 | (octets[bit / 8] >> bit % 8 & 1U);
    return octet(value);
}

PieceKind kindOfUnit(Alphabet alphabet, std::size_t index, std::size_t units) {
    if (units == 0)
        return PieceKind::Incomplete;
    if (alphabet == Alphabet::EightBit)
        return PieceKind::DataOctet;
    if (units == 1)
        return PieceKind::Septet;
    if (alphabet == Alphabet::Gsm7)
        return index == 0 ? PieceKind::Escape : PieceKind::Escaped;
    if (units == 4)
        return PieceKind::PairOctet;
    return index == 0 ? PieceKind::HighOctet : PieceKind::LowOctet;
}

void addBodyPieces(std::vector<PackedPiece>& pieces, const DecodedPdu& pdu) {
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
            pieces.push_back(
                {kindOfUnit(codec.alphabet(), index, count), bitsOf(unit), units[unit], character});
    }
}

/// GSM 03.38 6.1.2.1.1: the low bits of a septet go to the top of the octet before.
std::vector<Phrase> placingOfSeptet(const Phrase& opening, const BitRange& bits) {
    const std::size_t first = bits.firstOctet();
    const std::size_t room = 8 - bits.bit % 8;
    if (room == 8)
        return {opening,
                say("Packing", "It takes the low 7 bits of octet %1 and leaves the top bit free.")(first)};
    if (room == 7)
        return {opening, say("Packing", "It fills the 7 free bits of octet %1 exactly.")(first)};
    return {opening, sayN("Packing", "Octet %1 is topped up with %n bit(s) from its low end.")(room, first),
            sayN("Packing", "Octet %1 starts with the remaining %n bit(s).")(7 - room, first + 1)};
}

std::vector<Phrase> explanationOfText(const PackedPiece& piece) {
    const std::string sign = toUtf8(signOf(piece));
    const std::string septet = std::bitset<7>(piece.value).to_string();
    const std::string code = codePointName(codePointAt(piece.character, 0));
    const std::size_t index = piece.bits.firstOctet();
    switch (piece.kind) {
    case PieceKind::Escape:
        return placingOfSeptet(
            say("Packing", "“%1” needs two septets. First comes the escape, %2.")(sign, septet), piece.bits);
    case PieceKind::Escaped:
        return placingOfSeptet(say("Packing", "After the escape, the septet %2 means “%1”.")(sign, septet),
                               piece.bits);
    case PieceKind::HighOctet:
        return {
            say("Packing", "UCS-2 needs no packing. “%1” is %2, and its high 8 bits go first, as octet %3.")(
                sign, code, index)};
    case PieceKind::LowOctet:
        return {say("Packing", "The low 8 bits of “%1”, %2, follow as octet %3.")(sign, code, index)};
    case PieceKind::PairOctet:
        return {say("Packing", "“%1” is %2, too large for 16 bits. It goes as a surrogate pair of 4 octets; "
                               "octet %3 is one of them.")(sign, code, index)};
    default: return placingOfSeptet(say("Packing", "“%1” is the septet %2.")(sign, septet), piece.bits);
    }
}

/// In a page or a USSD string, the language before the text and the padding behind it are septets like any.
DecodedPdu withEverySeptet(const DecodedPdu& pdu) {
    DecodedPdu whole{.octets = pdu.octets, .pdu = pdu.pdu, .layout = pdu.layout};
    UserDataLayout& layout = whole.layout;
    layout.all.bits = std::min(8 * pdu.octets.size() - layout.all.bit, 8 * layout.room);
    if (decodeCbsDcs(pdu.pdu->dcs).lead == CbsLead::Language)
        layout.body.bit = layout.all.bit;
    const std::size_t count = (layout.all.end() - layout.body.bit) / 7;
    layout.body.bits = 7 * count;
    whole.pdu->userData.body =
        unpackSeptets(ByteSpan(pdu.octets).subspan(layout.body.firstOctet()), layout.body.bit % 8, count);
    return whole;
}

std::vector<PackedPiece> piecesOfUserData(const DecodedPdu& pdu) {
    const BitRange& all = pdu.layout.all;
    const BitRange& body = pdu.layout.body;
    // Where the header is at fault, the reader never gets as far as the body.
    if (!pdu.pdu || all.bits == 0 || body.bit < all.bit || body.end() == all.bit)
        return {};
    std::vector<PackedPiece> pieces;
    const auto addPadding = [&](PieceKind kind, const BitRange& bits) {
        if (bits.bits > 0 && bits.bits < 8)
            pieces.push_back({kind, bits, lowFirstValue(pdu.octets, bits), {}});
    };
    const std::size_t fill = body.bit % 8;
    if (const BitRange header{all.bit, body.bit - fill - all.bit}; header.bits > 0)
        pieces.push_back({PieceKind::Header, header, pdu.octets[header.endOctet() - 1], {}});
    addPadding(PieceKind::Fill, {body.bit - fill, fill, BitOrder::LowFirst});
    addBodyPieces(pieces, pdu);
    if (!pdu.layout.cutShort)
        addPadding(PieceKind::Spare, {body.end(), all.end() - body.end(), BitOrder::LowFirst});
    return pieces;
}

}  // namespace

std::vector<PackedPiece> piecesOf(const DecodedPdu& pdu) {
    const bool padded = !isTpdu(pdu.type) && pdu.pdu && pdu.layout.body.order == BitOrder::LowFirst &&
                        pdu.layout.body.bit <= pdu.layout.all.bit + 8 * pdu.layout.room;
    return padded ? piecesOfUserData(withEverySeptet(pdu)) : piecesOfUserData(pdu);
}

std::vector<Phrase> explanationOf(const PackedPiece& piece) {
    const BitRange& bits = piece.bits;
    switch (piece.kind) {
    case PieceKind::Header:
        return {sayN("Packing",
                     "The header comes first and is not packed. It takes %n octet(s), up to octet %1.")(
            bits.bits / 8, bits.endOctet() - 1)};
    case PieceKind::Fill:
        return {sayN("Packing",
                     "Text must start at a multiple of 7 bits, so the header is followed by %n fill "
                     "bit(s).")(bits.bits)};
    case PieceKind::Spare: {
        std::vector said{sayN("Packing", "The text has ended, and octet %1 is left with %n spare bit(s).")(
            bits.bits, bits.firstOctet())};
        if (bits.bits == 7)
            said.push_back(say("Packing", "Only the user data length tells that they are no character.")());
        return said;
    }
    case PieceKind::DataOctet:
        return {say("Packing", "8-bit data needs no packing: hex %1 goes as it is, as octet %2.")(
            toHex(piece.value), bits.firstOctet())};
    case PieceKind::Incomplete:
        return {say("Packing", "This is the first half of a character whose rest is not in this segment.")()};
    default: return explanationOfText(piece);
    }
}

std::u16string signOf(const PackedPiece& piece) {
    constexpr char16_t kControlPictures = u'\u2400';
    if (piece.character == u" ")
        return u"␣";
    if (piece.character.size() == 1 && piece.character.front() < u' ')
        return {static_cast<char16_t>(kControlPictures + piece.character.front())};
    return piece.character;
}

}  // namespace ems::ui
