// Octets as programming languages write and print them: arrays of numbers, and strings with escapes.
#include "core/base/text/strings.h"
#include "core/io/logs/octets/tpdu_outline.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/text/text_log.h"

namespace ems {

namespace {

/// The shortest PDU with an address.
constexpr std::size_t kMinListOctets = 7;
constexpr std::size_t kMaxCommentBytes = 200;
constexpr std::size_t kMaxLiteralLines = 64;

/// A position in the lines from the current one on.
struct SourcePosition {
    std::string_view rest;
    std::size_t lines = 1;

    bool moveToNextLine(LineWindow& window) {
        const HeldLine* line = window.ahead(lines);
        if (line)
            *this = {line->text, lines + 1};
        return line != nullptr;
    }
};

/// A number from -128 to 255, with a cast before it or a suffix behind it.
std::optional<std::uint8_t> takeElement(std::string_view& text) {
    std::string_view rest = text;
    if (takeStart(rest, "(")) {
        const bool isCast = !takeLeading(rest, [](char each) {
                                 return isLetterOrDigit(each) || each == ' ' || each == '_';
                             }).empty();
        if (!isCast || !takeStart(rest, ")"))
            return std::nullopt;
        takeLeading(rest, isBlankCharacter);
    }
    const bool negative = takeStart(rest, "-");
    const int base = takeStart(rest, "0x") || takeStart(rest, "0X") || takeStart(rest, "&H") ? 16 : 10;
    unsigned value = 0;
    const NumberRead read = readLeadingNumber(rest, value, base);
    rest = read.rest;
    const bool hasSuffix =
        takeStart(rest, "u8") || takeStart(rest, "u") || takeStart(rest, "U") || takeStart(rest, ".toByte()");
    if (read.error != std::errc() || value > (negative ? 128U : 255U) ||
        (!hasSuffix && !rest.empty() && isLetterOrDigit(rest[0])))
        return std::nullopt;
    text = rest;
    return octet(negative ? 256 - value : value);
}

void skipSeparatorsAndComments(std::string_view& text) {
    while (true) {
        takeLeading(text, [](char each) { return isBlankCharacter(each) || each == ','; });
        if (text.starts_with("//") || text.starts_with('#'))
            text = {};
        const std::size_t end =
            text.starts_with("/*") ? text.substr(0, kMaxCommentBytes).find("*/") : std::string_view::npos;
        if (end == std::string_view::npos)
            return;
        text.remove_prefix(end + 2);
    }
}

/// Only a list in brackets goes on in the next line.
Bytes takeList(SourcePosition& at, LineWindow& window, bool inBrackets) {
    Bytes octets;
    while (octets.size() < kMaxPieceOctets && at.lines < kMaxPieceOctets) {
        skipSeparatorsAndComments(at.rest);
        if (at.rest.empty() && inBrackets && at.moveToNextLine(window))
            continue;
        const auto element = takeElement(at.rest);
        if (!element)
            break;
        octets.push_back(*element);
    }
    return octets;
}

bool isOpeningBracket(char each) {
    return each == '{' || each == '[' || each == '(';
}

/// Moves to the next bracket, or to the next number that is no part of a word.
void skipToList(std::string_view& text) {
    while (!text.empty() && !isOpeningBracket(text.front()) && !isDecimalDigit(text.front()))
        if (takeLeading(text, isLetterOrDigit).empty())
            text.remove_prefix(1);
}

/// Takes the rest of a string up to `quote`, or without one up to a blank. False after an unknown escape.
bool takeStringBody(std::string_view& text, char quote, Bytes& octets) {
    bool known = true;
    while (!text.empty() && (quote != 0 ? text.front() != quote : !isBlankCharacter(text.front()))) {
        if (text.front() == '\\') {
            const auto value = takeEscape(text);
            known = known && value;
            octets.push_back(value.value_or(0));
        } else {
            octets.push_back(octet(text.front()));
            text.remove_prefix(1);
        }
    }
    text.remove_prefix(text.empty() ? 0 : 1);
    return known;
}

/// Moves into the next literal if it continues the string, as in C and Python or behind Java's "+".
bool moveToNextLiteral(SourcePosition& at, LineWindow& window, char quote) {
    const auto isJoiner = [](char each) { return isBlankCharacter(each) || each == '+' || each == '\\'; };
    SourcePosition next = at;
    takeLeading(next.rest, isJoiner);
    if (next.rest.empty() && next.moveToNextLine(window))
        takeLeading(next.rest, isJoiner);
    takeStart(next.rest, "b");
    if (!takeStart(next.rest, {&quote, 1}))
        return false;
    at = next;
    return true;
}

/// Empty if the string has an unknown escape. A literal that is a whole PDU is not continued.
Bytes takeString(SourcePosition& at, LineWindow& window) {
    const char quote = isQuoteCharacter(at.rest.front()) ? at.rest.front() : '\0';
    at.rest.remove_prefix(quote != 0 ? 1 : 0);
    Bytes octets;
    bool known = takeStringBody(at.rest, quote, octets);
    while (quote != 0 && !isWholeTpdu(octets) && at.lines < kMaxLiteralLines &&
           moveToNextLiteral(at, window, quote))
        known = takeStringBody(at.rest, quote, octets) && known;
    return known ? octets : Bytes();
}

}  // namespace

std::size_t readArrayLines(TextLog& log) {
    const std::size_t minOctets = log.options.form ? 2 : kMinListOctets;
    bool found = false;
    for (std::string_view rest = log.text(); !rest.empty();) {
        skipToList(rest);
        const bool inBrackets = !rest.empty() && isOpeningBracket(rest.front());
        SourcePosition at{rest.substr(inBrackets ? 1 : 0)};
        const Bytes octets = takeList(at, log.lines, inBrackets);
        const bool added = octets.size() >= minOctets && (inBrackets || octets.size() >= kMinListOctets) &&
                           log.addIfRecognised(octets);
        found = found || added;
        // The rows of an array of other data must not be read one by one.
        if (at.lines > 1)
            return added || octets.size() >= kMinListOctets ? at.lines : found ? 1 : 0;
        rest = at.rest;
        if (octets.empty() && !inBrackets)
            takeLeading(rest, isLetterOrDigit);
    }
    return found ? 1 : 0;
}

std::size_t readEscapedLines(TextLog& log) {
    if (!log.text().contains('\\'))
        return 0;
    bool found = false;
    for (std::string_view rest = log.text(); !rest.empty();) {
        // An apostrophe within a word opens no string, but "b" may stand before one.
        const std::string_view word = takeLeading(rest, isLetterOrDigit);
        if (rest.empty())
            break;
        if (rest.front() != '\\' && !(isQuoteCharacter(rest.front()) && (word.empty() || word == "b"))) {
            rest.remove_prefix(1);
            continue;
        }
        SourcePosition at{rest};
        const bool added = log.addIfRecognised(takeString(at, log.lines));
        found = found || added;
        if (at.lines > 1)
            return added ? at.lines : found ? 1 : 0;
        rest = at.rest;
    }
    return found ? 1 : 0;
}

}  // namespace ems
