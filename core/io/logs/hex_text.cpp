#include "core/io/logs/hex_text.h"

#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kNotHex{"not-hex", Severity::Error, "",
                              say("Problem", "“%1” is not a hex digit; the line is not read.")};

bool hasHexPrefixAt(std::string_view text, std::size_t at) {
    return (at == 0 || !isHexDigit(text[at - 1])) && at + 2 < text.size() && text[at] == '0' &&
           (text[at + 1] | 0x20) == 'x' && isHexDigit(text[at + 2]);
}

}  // namespace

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
    return scan.invalidCount == 0 ? fromHex(scan.digits) : std::nullopt;
}

std::string_view longestHexRun(std::string_view text) {
    std::string_view longest;
    for (auto at = text.begin(); at != text.end();) {
        const auto start = std::find_if(at, text.end(), isHexDigit);
        at = std::find_if_not(start, text.end(), isHexDigit);
        if (at - start > std::ssize(longest))
            longest = {start, at};
    }
    return longest;
}

std::size_t commentStart(std::string_view line) {
    return std::min(line.find('#'), line.find("//"));
}

Problem notHexProblem(std::string_view line, std::size_t offset) {
    const std::u16string rest = fromUtf8(line.substr(offset, 4));
    return kNotHex(toUtf8(rest.substr(0, unitsAt(rest, 0)))).at({.column = offset + 1});
}

}  // namespace ems
