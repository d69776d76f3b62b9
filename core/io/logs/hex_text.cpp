#include "core/io/logs/hex_text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace ems {

namespace {

/// Above 15 for what is no digit. Without a table or a branch, so that a loop over a line is vectorised.
std::uint8_t hexDigitValue(char each) {
    const std::uint8_t digit = octet(each - '0');
    const std::uint8_t letter = std::min(octet((each | 0x20) - 'a'), octet(6));
    return std::min(digit < 10 ? digit : octet(16), octet(letter + 10));
}

bool isHexDigit(char each) {
    return hexDigitValue(each) < 16;
}

constexpr std::size_t kDigitsInBlock = 32;
using DigitValues = std::array<std::uint8_t, kDigitsInBlock>;

/// Writes the octets of one block, and ORs its digit values into `seen`. The fixed size lets this be
/// vectorised without a scalar tail loop, which for a PDU would take as long as all the blocks.
void readDigitBlock(const char* digits, std::uint8_t* out, DigitValues& seen) {
    DigitValues values;
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = hexDigitValue(digits[i]);
        seen[i] |= values[i];
    }
    const auto pairs = std::bit_cast<std::array<std::uint16_t, kDigitsInBlock / 2>>(values);
    std::array<std::uint8_t, kDigitsInBlock / 2> octets;
    for (std::size_t i = 0; i < octets.size(); ++i)
        octets[i] = octet(std::endian::native == std::endian::little ? pairs[i] << 4 | pairs[i] >> 8
                                                                     : pairs[i] >> 4 | pairs[i]);
    std::memcpy(out, octets.data(), octets.size());
}

bool hasHexPrefixAt(std::string_view text, std::size_t at) {
    return (at == 0 || !isHexDigit(text[at - 1])) && at + 2 < text.size() && text[at] == '0' &&
           (text[at + 1] | 0x20) == 'x' && isHexDigit(text[at + 2]);
}

}  // namespace

std::optional<Bytes> fromPlainHex(std::string_view text) {
    if (text.size() % 2 != 0)
        return std::nullopt;
    if (text.size() < kDigitsInBlock)
        return fromHex(text);
    Bytes octets(text.size() / 2);
    DigitValues seen{};
    for (std::size_t start = 0; start < text.size(); start += kDigitsInBlock) {
        // The last block overlaps the one before.
        const std::size_t first = std::min(start, text.size() - kDigitsInBlock);
        readDigitBlock(&text[first], &octets[first / 2], seen);
    }
    std::uint8_t allBits = 0;
    for (const std::uint8_t bits : seen)
        allBits |= bits;
    return allBits < 16 ? std::optional(std::move(octets)) : std::nullopt;
}

HexScan scanHex(std::string_view text) {
    HexScan scan;
    scan.digits.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (hasHexPrefixAt(text, at))
            ++at;
        else if (isHexDigit(text[at]))
            scan.digits += text[at];
        else if (!std::string_view(" \t\v\f:,;\"'%>\x1A").contains(text[at]) && scan.invalidCount++ == 0)
            scan.firstInvalidOffset = at;
    }
    return scan;
}

std::optional<Bytes> fromFormattedHex(std::string_view text) {
    const HexScan scan = scanHex(text);
    return scan.invalidCount == 0 ? fromPlainHex(scan.digits) : std::nullopt;
}

std::string_view longestHexRun(std::string_view text) {
    std::string_view longest;
    for (const auto* at = text.begin(); at != text.end();) {
        const auto* start = std::find_if(at, text.end(), isHexDigit);
        at = std::find_if_not(start, text.end(), isHexDigit);
        if (at - start > std::ssize(longest))
            longest = {start, at};
    }
    return longest;
}

}  // namespace ems
