#include "core/capture/hex_text.h"

#include <algorithm>

namespace ems {

namespace {

// Sums, not tables or branches, so that loops over a long line are vectorised.
bool isHexDigit(char each) {
    return (octet(each - '0') < 10 ? 1 : 0) + (octet((each | 0x20) - 'a') < 6 ? 1 : 0) != 0;
}

std::uint8_t valueOfDigit(char digit) {
    return octet((digit & 0xF) + ((digit & 0x40) != 0 ? 9 : 0));
}

bool startsWithRadix(std::string_view text, std::size_t at) {
    return (at == 0 || !isHexDigit(text[at - 1])) && at + 2 < text.size() && text[at] == '0' &&
           (text[at + 1] | 0x20) == 'x' && isHexDigit(text[at + 2]);
}

}  // namespace

std::optional<Bytes> fromPlainHex(std::string_view text) {
    std::uint8_t strangers = 0;
    for (const char each : text)
        strangers |= isHexDigit(each) ? 0 : 1;
    if (strangers != 0 || text.size() % 2 != 0)
        return std::nullopt;
    Bytes octets(text.size() / 2);
    const std::span<std::uint8_t> out = octets;
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = octet(valueOfDigit(text[2 * i]) << 4 | valueOfDigit(text[2 * i + 1]));
    return octets;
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
