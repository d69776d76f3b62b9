#include "core/capture/hex_text.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr unsigned kNoDigit = 0x100;

constexpr auto kDigitValues = [] {
    std::array<std::uint16_t, 256> values{};
    values.fill(kNoDigit);
    for (std::uint16_t value = 0; value < 16; ++value)
        values[octet("0123456789abcdef"[value])] = values[octet("0123456789ABCDEF"[value])] = value;
    return values;
}();

bool isHexDigit(char each) {
    return kDigitValues[octet(each)] != kNoDigit;
}

bool startsWithRadix(std::string_view text, std::size_t at) {
    return (at == 0 || !isHexDigit(text[at - 1])) && at + 2 < text.size() && text[at] == '0' &&
           (text[at + 1] | 0x20) == 'x' && isHexDigit(text[at + 2]);
}

}  // namespace

std::optional<Bytes> fromPlainHex(std::string_view text) {
    if (text.size() % 2 != 0)
        return std::nullopt;
    Bytes octets(text.size() / 2);
    unsigned seen = 0;
    const char* digit = text.data();
    for (std::uint8_t& each : octets) {
        const unsigned value = unsigned{kDigitValues[octet(digit[0])]} << 4 | kDigitValues[octet(digit[1])];
        seen |= value;
        each = octet(value);
        digit += 2;
    }
    return seen < kNoDigit ? std::optional(std::move(octets)) : std::nullopt;
}

HexScan scanHex(std::string_view text) {
    HexScan scan;
    scan.digits.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (startsWithRadix(text, at))
            ++at;
        else if (isHexDigit(text[at]))
            scan.digits += text[at];
        else if (!std::string_view(" \t\v\f:,;\"'%>\x1A").contains(text[at]) && scan.strangers++ == 0)
            scan.firstStranger = at;
    }
    return scan;
}

std::optional<Bytes> fromLooseHex(std::string_view text) {
    const HexScan scan = scanHex(text);
    return scan.strangers == 0 ? fromPlainHex(scan.digits) : std::nullopt;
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
