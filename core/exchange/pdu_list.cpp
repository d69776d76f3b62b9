#include "core/exchange/pdu_list.h"

#include "core/bits/unicode.h"

#include <algorithm>

namespace ems {

namespace {

/// No PDU is near this long; a longer line is refused before its bits are named one by one.
constexpr std::size_t kLongestLineOctets = 1024;
/// The shortest PDU has 7 octets. Less than this much hex, such as "2026" or "Cafe", may be a title.
constexpr std::size_t kFewestPduDigits = 10;

constexpr ProblemKind kNotHex{"not-hex", Severity::Error, "",
                              say("Problem", "“%1” is not a hex digit; the line is not read.")};
constexpr ProblemKind kOddDigits{
    "odd-digits", Severity::Error, "",
    say("Problem", "The line has an odd number of hex digits (%1); the last is not read.")};
constexpr ProblemKind kLineTooLong{"line-too-long", Severity::Error, "9.2.2",
                                   say("Problem", "The line holds %1 octets; a PDU has at most 176.")};
constexpr ProblemKind kTitleLine{"title-line", Severity::Note, "",
                                 say("Problem", "This line is no PDU; it is taken as a title.")};
constexpr ProblemKind kNoPdus{"no-pdus", Severity::Error, "",
                              say("Problem", "No PDU was found; expected one in hex on each line.")};

constexpr std::string_view kBlanks = " \t\v\f";

/// What may stand between digits or around them: spacing, quotes, the modem's prompt and its Ctrl-Z.
bool isFiller(char each) {
    return std::string_view(" \t\v\f:,;\">\x1A").contains(each);
}

bool isModemLine(std::string_view line) {
    return line.starts_with("AT+") || line.starts_with("at+") || line.starts_with("+C") || line == "AT" ||
           line == "OK";
}

/// The line without its comment, and with a plain space for each that web pages and joined files leave in it.
std::string withoutDressing(std::string_view line) {
    const std::string_view text = line.substr(0, std::min(line.find('#'), line.find("//")));
    if (std::ranges::all_of(text, [](char each) { return octet(each) < 0x80; }))
        return std::string(text);
    std::u16string units = fromUtf8(text);
    std::ranges::replace_if(
        units, [](char16_t unit) { return std::u16string_view(u"\u00A0\u200B\u202F\uFEFF").contains(unit); },
        u' ');
    return toUtf8(units);
}

/// A line that is meant as a PDU, whatever else is in it.
bool hasLongHexRun(std::string_view line) {
    return !std::ranges::search_n(line, 2 * kFewestPduDigits, true, {}, [](char each) {
                return hexDigit(each).has_value();
            }).empty();
}

class ListReader {
public:
    void add(std::string_view line, std::size_t number) {
        const std::size_t indent = std::min(line.find_first_not_of(kBlanks), line.size());
        const std::string_view text = line.substr(indent, line.find_last_not_of(kBlanks) + 1 - indent);
        m_inModemLog = m_inModemLog || isModemLine(text);
        if (isModemLine(text))
            return;
        std::string digits;
        std::size_t others = 0;
        for (const char each : text) {
            if (hexDigit(each))
                digits += each;
            else if (!isFiller(each))
                ++others;
        }
        const bool wordy = digits.find_first_of("0123456789") == std::string::npos && m_list.pdus.empty();
        if (others == 0 && !digits.empty() && (!wordy || digits.size() >= kFewestPduDigits))
            addPdu(digits, number);
        else if (others > 0 || !digits.empty())
            addOtherLine(line, number,
                         hasLongHexRun(text) ||
                             (digits.size() >= kFewestPduDigits && others * 5 < digits.size()));
    }

    PduList finish() && {
        if (m_list.pdus.empty() && !hasError(m_list.problems))
            m_list.problems = {kNoPdus()};
        return std::move(m_list);
    }

private:
    void addPdu(std::string_view digits, std::size_t number) {
        if (digits.size() / 2 > kLongestLineOctets) {
            m_list.problems.push_back(kLineTooLong(digits.size() / 2).at({.line = number}));
            return;
        }
        if (digits.size() % 2 != 0)
            m_list.problems.push_back(kOddDigits(digits.size()).at({.line = number}));
        if (digits.size() > 1)
            m_list.pdus.push_back({fromHex(digits.substr(0, digits.size() / 2 * 2)).value(), number});
    }

    void addOtherLine(std::string_view line, std::size_t number, bool mostlyHex) {
        if (!mostlyHex && m_inModemLog)
            return;
        const auto* bad =
            std::ranges::find_if(line, [](char each) { return !hexDigit(each) && !isFiller(each); });
        if (!mostlyHex && m_list.pdus.empty()) {
            m_list.problems.push_back(kTitleLine().at({.line = number}));
            return;
        }
        const auto column = static_cast<std::size_t>(bad - line.begin());
        const std::u16string rest = fromUtf8(line.substr(column, 4));
        m_list.problems.push_back(
            kNotHex(toUtf8(rest.substr(0, unitsAt(rest, 0)))).at({.line = number, .column = column + 1}));
    }

    PduList m_list;
    bool m_inModemLog = false;
};

}  // namespace

PduList readPduList(std::string_view text) {
    ListReader reader;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const auto* end = std::ranges::find_if(text, [](char each) { return each == '\n' || each == '\r'; });
        const std::string_view line(text.begin(), end);
        reader.add(withoutDressing(line), number);
        text.remove_prefix(line.size());
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
    }
    return std::move(reader).finish();
}

std::string writePduList(std::span<const Segment> segments) {
    std::string text;
    for (const Segment& segment : segments)
        text += toHex(segment.pdu) + '\n';
    return text;
}

}  // namespace ems
