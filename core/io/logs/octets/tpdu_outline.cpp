#include "core/io/logs/octets/tpdu_outline.h"

#include "core/base/alphabet/data_coding.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr std::size_t kMaxSmscOctets = 11;
constexpr std::size_t kMaxAddressDigits = 20;
constexpr std::size_t kTimeOctets = 7;

/// Empty if the prefix is impossible. The high bit of its type tells it from the start of CP-DATA.
ByteSpan tpduIn(ByteSpan octets, bool hasSmsc) {
    if (!hasSmsc || octets.empty())
        return octets;
    const std::size_t length = octets[0];
    const bool possible =
        length <= kMaxSmscOctets && length < octets.size() && (length == 0 || octets[1] >= 0x80);
    return possible ? octets.subspan(length + 1) : ByteSpan();
}

bool hasAddressAt(ByteSpan tpdu, std::size_t at) {
    return at + 1 < tpdu.size() && tpdu[at] <= kMaxAddressDigits && isUsualAddressType(tpdu[at + 1]);
}

}  // namespace

bool isUsualAddressType(std::uint8_t type) {
    switch (type) {
    case 0x80:
    case 0x81:
    case 0x85:
    case 0x91:
    case 0xA1:
    case 0xA8:
    case 0xB1:
    case 0xC1:
    case 0xC8:
    case 0xC9:
    case 0xD0:
    case 0xD1: return true;
    default: return false;
    }
}

bool startsWithSmscNumber(ByteSpan octets) {
    constexpr std::size_t kMinSmscOctets = 4;
    if (octets.empty() || octets[0] < kMinSmscOctets || tpduIn(octets, true).empty() ||
        (octets[1] != 0x91 && octets[1] != 0x81 && octets[1] != 0xA1))
        return false;
    const std::uint8_t last = octets[octets[0]];
    const auto isDecimal = [](unsigned pair) { return (pair & 0xF) <= 9 && pair >> 4 <= 9; };
    return std::ranges::all_of(octets.subspan(2, octets[0] - 2), isDecimal) &&
           isDecimal(last >= 0xF0 ? last & 0xFU : last);
}

bool startsLikeTpdu(ByteSpan octets) {
    constexpr std::size_t kCommandAddressAt = 5;
    return std::ranges::any_of(std::array{true, false}, [octets](bool hasSmsc) {
        const ByteSpan tpdu = tpduIn(octets, hasSmsc);
        const unsigned mti = tpdu.empty() ? 3 : tpdu[0] & 3U;
        return mti != 3 &&
               (hasAddressAt(tpdu, mti == 0 ? 1 : 2) || (mti == 2 && hasAddressAt(tpdu, kCommandAddressAt)));
    });
}

std::optional<std::size_t> announcedSize(ByteSpan octets, bool hasSmsc) {
    static constexpr std::array<std::size_t, 4> kValidityOctets{0, kTimeOctets, 1, kTimeOctets};
    const ByteSpan tpdu = tpduIn(octets, hasSmsc);
    const unsigned mti = tpdu.empty() ? 3 : tpdu[0] & 3U;
    const std::size_t addressAt = mti == 0 ? 1 : 2;
    if (mti == 3 || !hasAddressAt(tpdu, addressAt))
        return std::nullopt;
    const std::size_t afterAddress = octets.size() - tpdu.size() + addressAt + 2 + (tpdu[addressAt] + 1U) / 2;
    if (mti == 2)
        return afterAddress + 2 * kTimeOctets + 1;
    const std::size_t lengthAt =
        afterAddress + 2 + (mti == 0 ? kTimeOctets : kValidityOctets[tpdu[0] >> 3 & 3]);
    if (lengthAt >= octets.size())
        return std::nullopt;
    const std::uint8_t dcs = octets[afterAddress + 1];
    const std::size_t length = octets[lengthAt];
    const bool septets = dcs == 0 || payloadAlphabetOf(decodeDcs(dcs)) == Alphabet::Gsm7;
    return lengthAt + 1 + (septets ? octetsFor(length * 7) : length);
}

bool isWholeTpdu(ByteSpan octets) {
    return announcedSize(octets, true) == octets.size() || announcedSize(octets, false) == octets.size();
}

}  // namespace ems
