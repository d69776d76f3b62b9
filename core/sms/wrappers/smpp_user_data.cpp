#include "core/sms/wrappers/smpp_user_data.h"

#include "core/base/text/unicode.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/scheme_fields.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr std::string_view kCodingClause = "SMPP 3.4 5.2.19";

/// The values of data_coding below hex 10 are SMPP's own. From there on they are those of TP-DCS: Cx, Dx and
/// Fx by the standard, and the rest as in SMPP 3.3, which gateways still use for message classes.
enum class SmppCoding : std::uint8_t { Default, Ascii, Octets2, Latin1, Octets, Jis, Cyrillic, Hebrew, Ucs2 };
constexpr unsigned kFirstSchemeCoding = 0x10;

constexpr std::uint8_t kOctetsDcs = 0x04;
constexpr std::uint8_t kUcs2Dcs = 0x08;

constexpr ProblemKind kAlphabetGuessed{
    "smpp-alphabet", Severity::Note, kCodingClause,
    say("Problem",
        "The text has octets above hex 7F, so it is not one septet in each octet; it is read as %1.")};
constexpr ProblemKind kNotSevenBits{
    "smpp-high-bit", Severity::Warning, kCodingClause,
    say("Problem", "The text should have only 7 bits in each octet, but has the octet hex %1; it is read as "
                   "Latin-1.")};
constexpr ProblemKind kCodingNotRead{
    "smpp-coding", Severity::Warning, kCodingClause,
    say("Problem", "The data_coding hex %1 (%2) has no counterpart in GSM; the message is kept as data.")};
constexpr ProblemKind kLastSeptetDropped{
    "smpp-padding", Severity::Note, kCodingClause,
    say("Problem",
        "The last 7 bits of the packed text are 0. They are taken as padding, but could be a final “@”.")};

constexpr FieldSpec kSeptetPadding{
    .name = "cr-padding", .title = say("Field", "Padding"), .role = FieldRole::Padding};

char16_t characterIn(SmppCoding coding, std::uint8_t code) {
    if (coding == SmppCoding::Cyrillic && code > 0xA0 && code != 0xAD)
        return code == 0xF0 ? u'№' : code == 0xFD ? u'§' : static_cast<char16_t>(code - 0xA0 + 0x0400);
    if (coding != SmppCoding::Hebrew)
        return code;
    if (code >= 0xE0 && code <= 0xFA)
        return static_cast<char16_t>(code - 0xE0 + 0x05D0);
    switch (code) {
    case 0xAA: return u'×';
    case 0xBA: return u'÷';
    case 0xDF: return u'\u2017';
    case 0xFD: return u'\u200E';
    case 0xFE: return u'\u200F';
    default: return code > 0xBE || code == 0xA1 ? kReplacementCharacter : char16_t{code};
    }
}

std::u16string textIn(SmppCoding coding, ByteSpan octets) {
    std::u16string text(octets.size(), u'\0');
    std::ranges::transform(octets, text.begin(),
                           [coding](std::uint8_t code) { return characterIn(coding, code); });
    return text;
}

/// The share of ASCII's printable characters and line ends, in thousandths. Text read in the wrong way has
/// far more accents, Greek letters and controls.
std::size_t plainShareOf(std::u16string_view text) {
    const auto plain = [](char16_t each) {
        return (each >= u' ' && each <= u'~') || each == u'\n' || each == u'\r';
    };
    return text.empty() ? 0 : 1000 * std::ranges::count_if(text, plain) / text.size();
}

class SmppTextReader {
public:
    SmppTextReader(const WrapperReader& reader, Pdu& pdu)
        : m_in(reader.in), m_given(reader.decodeOptions.smppAlphabet), m_layout(reader.decoded.layout),
          m_pdu(pdu), m_octets(m_in.rest()) {}

    void read(std::uint8_t dataCoding) && {
        if (dataCoding >= kFirstSchemeCoding)
            return readInScheme(dataCoding);
        switch (const SmppCoding coding{dataCoding}; coding) {
        case SmppCoding::Default: return readInScheme(0);
        case SmppCoding::Octets2:
        case SmppCoding::Octets: return readInScheme(kOctetsDcs);
        case SmppCoding::Ucs2: return readInScheme(kUcs2Dcs);
        case SmppCoding::Ascii: reportHighBit(); return readCharacters(coding, 0);
        case SmppCoding::Latin1:
        case SmppCoding::Cyrillic:
        case SmppCoding::Hebrew: return readCharacters(coding, 0);
        default:
            m_in.report(kCodingNotRead(toHex(dataCoding), smppCodingName(dataCoding)), allText());
            return readInScheme(kOctetsDcs);
        }
    }

private:
    BitRange allText() const { return {m_in.position(), m_in.bitsLeft()}; }
    auto firstHighOctet() const {
        return std::ranges::find_if(m_octets, [](std::uint8_t each) { return each >= 0x80; });
    }

    /// Returns whether there is such a bit.
    bool reportHighBit() {
        const auto high = firstHighOctet();
        if (high != m_octets.end())
            m_in.report(kNotSevenBits(toHex(*high)),
                        BitRange::ofOctets(m_in.position() / 8 + (high - m_octets.begin()), 1));
        return high != m_octets.end();
    }

    void readInScheme(std::uint8_t dcs) {
        m_pdu.dcs = dcs;
        if (m_pdu.alphabet() != Alphabet::Gsm7)
            return record(toBytes(m_octets), TextLayout::AsInTpdu);
        const SmppAlphabet alphabet = m_given ? *m_given : guessAlphabet();
        if (alphabet == SmppAlphabet::PackedSeptets)
            readPacked();
        else if (alphabet == SmppAlphabet::Latin1 || reportHighBit())
            readCharacters(SmppCoding::Latin1, dcs);
        else
            record(toBytes(m_octets), TextLayout::SeptetPerOctet);
    }

    SmppAlphabet guessAlphabet() {
        if (firstHighOctet() == m_octets.end())
            return SmppAlphabet::Septets;
        const bool packed = plainShareOf(TextCodec().decode(packedSeptets())) >
                            plainShareOf(textIn(SmppCoding::Latin1, m_octets));
        const SmppAlphabet alphabet = packed ? SmppAlphabet::PackedSeptets : SmppAlphabet::Latin1;
        m_in.report(kAlphabetGuessed(nameOf(alphabet)), allText());
        return alphabet;
    }

    std::size_t fillBits() const {
        return std::min((7 - (m_in.position() - m_layout.all.bit) % 7) % 7, m_in.bitsLeft());
    }
    Bytes packedSeptets() const {
        return unpackSeptets(m_octets, fillBits(), (m_in.bitsLeft() - fillBits()) / 7);
    }

    void readPacked() {
        Bytes septets = packedSeptets();
        m_in.recordField(kFillBits, fillBits(), {}, BitOrder::LowFirst);
        const bool padded = m_in.bitsLeft() % 7 == 0 && !septets.empty() && isSeptetPadding(septets.back());
        if (padded && septets.back() == 0)
            m_in.report(kLastSeptetDropped(), {allText().end() - 7, 7, BitOrder::LowFirst});
        septets.resize(septets.size() - (padded ? 1 : 0));
        record(std::move(septets), TextLayout::AsInTpdu);
        m_in.recordField(padded ? kSeptetPadding : kSpareBits, m_in.bitsLeft(), {}, BitOrder::LowFirst);
    }

    /// As a service centre would, this takes the default alphabet if it can, and else UCS-2. An escape pair
    /// counts as missing, so that each character has the same number of units.
    void readCharacters(SmppCoding coding, std::uint8_t dcs) {
        const std::u16string text = textIn(coding, m_octets);
        const TextCodec septets = m_pdu.userData.codec(Alphabet::Gsm7);
        DataCoding scheme = decodeDcs(dcs);
        m_pdu.dcs = dcs;
        if (!std::ranges::all_of(text, [&](char16_t each) { return septets.unitsFor(each) == 1; })) {
            scheme.alphabet = Alphabet::Ucs2;
            m_pdu.dcs = encodeDcs(scheme).value_or(kUcs2Dcs);
        }
        Bytes units;
        m_pdu.userData.codec(scheme.alphabet).encode(text, units);
        record(std::move(units), TextLayout::CharacterPerOctet);
    }

    void record(Bytes units, TextLayout text) {
        const Alphabet alphabet = m_pdu.alphabet();
        const std::size_t unitBits = bitsPerUnit(alphabet, text);
        m_layout.text = text;
        m_layout.body = {m_in.position(), units.size() * unitBits,
                         unitBits == 7 ? BitOrder::LowFirst : BitOrder::HighFirst};
        recordUserDataBody(m_in,
                           {.alphabet = alphabet, .compressed = m_pdu.coding().compressed, .text = text},
                           m_pdu.userData.codec(alphabet), units);
        m_pdu.userData.body = std::move(units);
    }

    FieldReader& m_in;
    std::optional<SmppAlphabet> m_given;
    UserDataLayout& m_layout;
    Pdu& m_pdu;
    ByteSpan m_octets;  ///< Those after the header.
};

}  // namespace

Phrase smppCodingName(unsigned dataCoding) {
    if (dataCoding >= kFirstSchemeCoding)
        return say("Field", "As in TP-DCS: %1")(codingSchemeName(dataCoding));
    if (const SmppCoding coding{octet(dataCoding)};
        coding == SmppCoding::Octets || coding == SmppCoding::Octets2)
        return nameOf(Alphabet::EightBit)();
    if (dataCoding == 0)
        return say("Field", "The service centre’s default alphabet")();
    constexpr auto kCharacterSets = std::to_array<std::string_view>(
        {"", "ASCII", "", "ISO 8859-1", "", "JIS X 0208", "ISO 8859-5", "ISO 8859-8", "UCS-2", "Pictogram",
         "ISO-2022-JP", "", "", "JIS X 0212", "KS C 5601", ""});
    const std::string_view name = kCharacterSets[dataCoding];
    return name.empty() ? kReserved() : verbatim(std::string(name));
}

void readSmppUserData(const WrapperReader& reader, const SmppMessage& message, Pdu& pdu) {
    FieldReader& in = reader.in;
    UserDataLayout& layout = reader.decoded.layout;
    layout = {.all = {in.position(), in.bitsLeft()}, .body = {in.position(), 0}};
    pdu.userData = {};
    if ((message.esmClass & kEsmHasHeader) != 0 && in.octetsLeft() > 0)
        pdu.userData.header = readUserDataHeader(in, in.octetsLeft(), layout);
    if (in.ok())
        SmppTextReader(reader, pdu).read(message.dataCoding);
}

std::string latin1ToUtf8(std::string_view octets) {
    return toUtf8(textIn(SmppCoding::Latin1, asBytes(octets)));
}

}  // namespace ems
