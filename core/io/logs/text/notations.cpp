#include "core/io/logs/text/notations.h"

#include "core/base/text/strings.h"
#include "core/io/logs/line_reader.h"

#include <array>

namespace ems {

namespace {

using Spelling = std::pair<std::string_view, char>;

// "#012" is from rsyslog, "\26" from ModemManager and "<CtrlZ>" from oFono.
constexpr auto kControlSpellings = std::to_array<Spelling>({
    {"<CR><LF>", '\n'}, {"\\r\\n", '\n'},    {"\\x0d\\x0a", '\n'}, {"^M^J", '\n'},    {"#015#012", '\n'},
    {"<CR>", '\n'},     {"<LF>", '\n'},      {"\\r", '\n'},        {"\\n", '\n'},     {"\\x0d", '\n'},
    {"\\x0a", '\n'},    {"^M", '\n'},        {"^J", '\n'},         {"#015", '\n'},    {"#012", '\n'},
    {"^Z", '\x1A'},     {"<CtrlZ>", '\x1A'}, {"\\26", '\x1A'},     {"\\032", '\x1A'}, {"\\x1a", '\x1A'},
    {"#032", '\x1A'},   {"\\u001a", '\x1A'}, {"\\\"", '"'},
});

std::optional<std::uint8_t> takeOctet(std::string_view& text, std::size_t maxDigits, int base) {
    const std::string_view digits = text.substr(0, maxDigits);
    std::uint8_t value = 0;
    const auto [error, rest] = readLeadingNumber(digits, value, base);
    text.remove_prefix(digits.size() - rest.size());
    return error == std::errc() ? std::optional(value) : std::nullopt;
}

}  // namespace

Bytes fromAnyBase64(std::string_view digits) {
    std::string standard(digits);
    std::ranges::replace(standard, '-', '+');
    std::ranges::replace(standard, '_', '/');
    return fromBase64(standard);
}

std::optional<std::uint8_t> takeEscape(std::string_view& text) {
    constexpr std::string_view kLetters = "abefnrtv\\'\"/?";
    constexpr std::string_view kValues = "\a\b\x1B\f\n\r\t\v\\'\"/?";
    text.remove_prefix(1);
    if (takeStart(text, "x") || takeStart(text, "u00"))
        return takeOctet(text, 2, 16);
    const std::size_t letter = text.empty() ? std::string_view::npos : kLetters.find(text.front());
    if (letter == std::string_view::npos)
        return takeOctet(text, 3, 8);
    text.remove_prefix(1);
    return octet(kValues[letter]);
}

std::string withRealLineEnds(std::string_view line) {
    std::string result;
    result.reserve(line.size());
    while (!line.empty()) {
        result += takeLeading(
            line, [](char each) { return each != '<' && each != '\\' && each != '^' && each != '#'; });
        if (line.empty())
            break;
        const auto* spelling = std::ranges::find_if(kControlSpellings, [line](const Spelling& each) {
            return line.front() == each.first.front() && startsWithIgnoringCase(line, each.first);
        });
        const bool known = spelling != kControlSpellings.end();
        result += known ? spelling->second : line.front();
        line.remove_prefix(known ? spelling->first.size() : 1);
    }
    return result;
}

std::vector<std::string_view> splitQuotedFields(std::string_view text, char separator) {
    std::vector<std::string_view> fields;
    bool quoted = false;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at == text.size() || (text[at] == separator && !quoted)) {
            fields.push_back(trimBlanks(text.substr(start, at - start)));
            start = at + 1;
        } else if (text[at] == '"') {
            quoted = !quoted;
        }
    }
    return fields;
}

std::string_view withoutQuotes(std::string_view field) {
    return takeStart(field, "\"") ? field.substr(0, field.rfind('"')) : field;
}

}  // namespace ems
