#include "core/sms/tpdu/broadcast_guess.h"

#include "core/base/text/unicode.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/tpdu_fields.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::uint8_t kUcs2CbsDcs = 0x48;
/// Fewer octets than these read as text by chance.
constexpr std::size_t kTellingPageOctets = 8;
constexpr std::size_t kTellingUssdOctets = 4;

/// Those that are the same in ASCII, and the ends of lines: two thirds of all septets.
bool isCommonSeptet(std::uint8_t septet) {
    return septet == '\n' || septet == '\r' || (septet >= 'A' && septet <= 'Z') ||
           (septet >= 'a' && septet <= 'z') || (septet >= ' ' && septet <= '?' && septet != '$');
}

/// In text the other septets stand apart; in addresses, times and lengths they crowd.
bool areProse(ByteSpan septets) {
    constexpr std::size_t kApart = 4;
    std::size_t since = kApart;
    for (const std::uint8_t septet : septets) {
        if (!isCommonSeptet(septet) && since < kApart)
            return false;
        since = isCommonSeptet(septet) ? since + 1 : 0;
    }
    return true;
}

bool hasClearSpareBits(ByteSpan packed) {
    const std::size_t spare = packed.size() * 8 % 7;
    return packed.empty() || packed.back() >> (8 - spare) == 0;
}

bool isPackedProse(ByteSpan packed) {
    return hasClearSpareBits(packed) && areProse(unpackSeptets(packed, 0, packed.size() * 8 / 7));
}

enum class Scripts : bool { Alphabets, All };

/// Whether UCS-2 holds Latin letters, signs and emoji, and besides them only one script.
bool isOneScript(ByteSpan octets, Scripts scripts) {
    constexpr unsigned kLastAlphabetRow = 0x0E;
    constexpr unsigned kHan = 0x4E;
    constexpr unsigned kHangul = 0xAC;
    const std::u16string text = TextCodec(Alphabet::Ucs2).decode(octets);
    std::optional<unsigned> script;
    for (std::size_t index = 0; index < text.size(); index += unitsAt(text, index)) {
        const char16_t unit = text[index];
        unsigned row = unit >> 8U;
        if (unit < ' ' && unit != '\n' && unit != '\r')
            return false;
        if (row <= 0x01 || row == 0x1E || (row >= 0x20 && row <= 0x27) || row == 0xFE ||
            unitsAt(text, index) == 2)
            continue;
        if (row == 0x30 || row == 0xFF || (row >= kHan && row <= 0x9F))
            row = kHan;
        else if (row >= kHangul && row <= 0xD7)
            row = kHangul;
        const bool known =
            row <= kLastAlphabetRow || (scripts == Scripts::All && (row == kHan || row == kHangul));
        if (!known || script.value_or(row) != row)
            return false;
        script = row;
    }
    return octets.size() % 2 == 0;
}

bool readsAsText(const Pdu& page) {
    const Bytes& body = page.userData.body;
    if (body.size() < kTellingPageOctets || page.alphabet() == Alphabet::EightBit)
        return false;
    return page.alphabet() == Alphabet::Gsm7
               ? areProse(body)
               : isOneScript(body, body.size() > 2 * kTellingPageOctets ? Scripts::All : Scripts::Alphabets);
}

}  // namespace

Likeness likenessToPage(ByteSpan octets) {
    constexpr std::size_t kWhole = kPageHeadOctets + kPageContentOctets;
    if (octets.size() <= kPageHeadOctets || octets.size() > kWhole)
        return Likeness::None;
    const DecodedPdu read = readFields(octets, {false, PduType::Broadcast}, Explain::No);
    const Pdu& page = read.pdu.value();
    const auto hasProblem = [&read](std::string_view id) {
        return std::ranges::count(read.problems, id, &Problem::id) > 0;
    };
    if (hasProblem("part-number"))
        return Likeness::None;
    const bool padded = octets.size() >= read.layout.all.endOctet() + 3;
    const bool usual = !hasProblem("page-zero") && !hasError(read.problems) && !isReservedCbsDcs(page.dcs);
    if (octets.size() < kWhole)
        return usual && (padded || readsAsText(page)) ? Likeness::Likely : Likeness::None;
    if (padded || (usual && (readsAsText(page) || !page.userData.header.empty())))
        return Likeness::Strong;
    return usual ? Likeness::Possible : Likeness::None;
}

Likeness likenessToUssd(ByteSpan octets) {
    if (octets.size() < kTellingUssdOctets || octets.size() > kUssdOctets)
        return Likeness::None;
    // An SMSC prefix starts with an uncommon septet.
    const bool text = (isCommonSeptet(octets.front() & 0x7F) && isPackedProse(octets)) ||
                      (octets.size() >= 2 * kTellingUssdOctets && isOneScript(octets, Scripts::Alphabets));
    return text ? Likeness::Likely : Likeness::None;
}

std::uint8_t likelyUssdDcs(ByteSpan octets) {
    // Septets hardly ever pack into several characters of one alphabet, but often into a few ideographs.
    const bool alphabet = octets.size() >= kTellingUssdOctets && isOneScript(octets, Scripts::Alphabets);
    return alphabet || (!isPackedProse(octets) && isOneScript(octets, Scripts::All)) ? kUcs2CbsDcs
                                                                                     : kPlainCbsDcs;
}

}  // namespace ems
