#include "core/sms/tpdu/broadcast_guess.h"

#include "core/base/text/unicode.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/tpdu_fields.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::uint8_t kUcs2CbsDcs = 0x48;
/// Shorter input can look like text by chance.
constexpr std::size_t kMinConclusivePageOctets = 8;
constexpr std::size_t kMinConclusiveUssdOctets = 4;

/// The septets that are the same in ASCII, and line ends: two thirds of all septets.
bool isCommonSeptet(std::uint8_t septet) {
    return septet == '\n' || septet == '\r' || (septet >= 'A' && septet <= 'Z') ||
           (septet >= 'a' && septet <= 'z') || (septet >= ' ' && septet <= '?' && septet != '$');
}

/// Uncommon septets are isolated in text, but clustered in addresses, times and lengths.
bool septetsLookLikeText(ByteSpan septets) {
    constexpr std::size_t kMinDistance = 4;
    std::size_t since = kMinDistance;
    for (const std::uint8_t septet : septets) {
        if (!isCommonSeptet(septet) && since < kMinDistance)
            return false;
        since = isCommonSeptet(septet) ? since + 1 : 0;
    }
    return true;
}

bool hasClearSpareBits(ByteSpan packed) {
    const std::size_t spare = packed.size() * 8 % 7;
    return packed.empty() || packed.back() >> (8 - spare) == 0;
}

bool looksLikePackedText(ByteSpan packed) {
    return hasClearSpareBits(packed) && septetsLookLikeText(unpackSeptets(packed, 0, packed.size() * 8 / 7));
}

enum class ScriptSet : bool { Alphabets, All };

/// Whether UCS-2 holds Latin letters, signs and emoji, and besides them only one script.
bool isOneScript(ByteSpan octets, ScriptSet scripts) {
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
            row <= kLastAlphabetRow || (scripts == ScriptSet::All && (row == kHan || row == kHangul));
        if (!known || script.value_or(row) != row)
            return false;
        script = row;
    }
    return octets.size() % 2 == 0;
}

bool looksLikeText(const Pdu& page) {
    const Bytes& body = page.userData.body;
    if (body.size() < kMinConclusivePageOctets || page.alphabet() == Alphabet::EightBit)
        return false;
    return page.alphabet() == Alphabet::Gsm7
               ? septetsLookLikeText(body)
               : isOneScript(body, body.size() > 2 * kMinConclusivePageOctets ? ScriptSet::All
                                                                              : ScriptSet::Alphabets);
}

}  // namespace

FormatLikelihood pageLikelihood(ByteSpan octets) {
    constexpr std::size_t kWhole = kPageHeaderOctets + kPageContentOctets;
    if (octets.size() <= kPageHeaderOctets || octets.size() > kWhole)
        return FormatLikelihood::None;
    const DecodedPdu read = readFields(octets, {false, PduType::Broadcast}, Explain::No);
    const Pdu& page = read.pdu.value();
    const auto hasProblem = [&read](std::string_view id) {
        return std::ranges::count(read.problems, id, &Problem::id) > 0;
    };
    if (hasProblem("part-number"))
        return FormatLikelihood::None;
    const bool padded = octets.size() >= read.layout.all.endOctet() + 3;
    const bool usual = !hasProblem("page-zero") && !hasError(read.problems) && !isReservedCbsDcs(page.dcs);
    if (octets.size() < kWhole)
        return usual && (padded || looksLikeText(page)) ? FormatLikelihood::Likely : FormatLikelihood::None;
    if (padded || (usual && (looksLikeText(page) || !page.userData.header.empty())))
        return FormatLikelihood::Strong;
    return usual ? FormatLikelihood::Possible : FormatLikelihood::None;
}

FormatLikelihood ussdLikelihood(ByteSpan octets) {
    if (octets.size() < kMinConclusiveUssdOctets || octets.size() > kUssdOctets)
        return FormatLikelihood::None;
    // An SMSC prefix starts with an uncommon septet.
    const bool text =
        (isCommonSeptet(octets.front() & 0x7F) && looksLikePackedText(octets)) ||
        (octets.size() >= 2 * kMinConclusiveUssdOctets && isOneScript(octets, ScriptSet::Alphabets));
    return text ? FormatLikelihood::Likely : FormatLikelihood::None;
}

std::uint8_t likelyUssdDcs(ByteSpan octets) {
    // Septets hardly ever pack into several characters of one alphabet, but often into a few ideographs.
    const bool alphabet =
        octets.size() >= kMinConclusiveUssdOctets && isOneScript(octets, ScriptSet::Alphabets);
    return alphabet || (!looksLikePackedText(octets) && isOneScript(octets, ScriptSet::All)) ? kUcs2CbsDcs
                                                                                             : kDefaultCbsDcs;
}

}  // namespace ems
