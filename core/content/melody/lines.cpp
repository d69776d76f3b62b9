#include "core/content/melody/lines.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"

#include <algorithm>

namespace ems::melody {
namespace {

constexpr ProblemKind kTooManyLines{"melody-too-many-lines", Severity::Error, "",
                                    say("Melody", "The text has more lines than the limit of %1")};

/// A colon among the notes always follows a digit, so it never ends a name.
std::string headerNameOf(std::string_view line) {
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos)
        return {};
    std::string name = toUpper(trimmed(line.substr(0, colon)));
    const auto allowed = [](char each) { return (each >= 'A' && each <= 'Z') || each == '-'; };
    return std::ranges::all_of(name, allowed) ? name : std::string();
}

/// These start a line of their own even when indented, as in a text pasted from a web page.
bool isStandardHeader(std::string_view name) {
    return isOneOf(name, {"BEGIN", "VERSION", "FORMAT", "NAME", "COMPOSER", "BEAT", "STYLE", "VOLUME",
                          "COPYRIGHT", "MELODY", "END"});
}

bool continues(const MelodyHeaderLine& previous, std::string_view line, std::string_view name) {
    if (previous.name == "END" || isStandardHeader(name))
        return false;
    const bool folded = line.front() == ' ' || line.front() == '\t';
    return folded || (name.empty() && (previous.name == "MELODY" || previous.name.empty()));
}

}  // namespace

std::vector<MelodyHeaderLine> splitHeaderLines(std::string_view text) {
    std::vector<MelodyHeaderLine> lines;
    for (std::size_t begin = skipByteOrderMark(text), end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find_first_of("\r\n", begin), text.size());
        const std::string_view line = text.substr(begin, end - begin);
        if (trimmed(line).empty())
            continue;
        std::string name = headerNameOf(line);
        if (!lines.empty() && continues(lines.back(), line, name)) {
            lines.back().value.end = end;
        } else {
            const std::size_t value = name.empty() ? begin : begin + line.find(':') + 1;
            lines.push_back({std::move(name), begin, {value, end}});
        }
        if (lines.size() > limits::kExpandedElements)
            break;
    }
    return lines;
}

Result<void> checkLineCount(std::string_view text, const std::vector<MelodyHeaderLine>& lines) {
    if (lines.size() > limits::kExpandedElements)
        return fail(kTooManyLines(limits::kExpandedElements).at(lineAndColumnAt(text, lines.back().begin)));
    return {};
}

std::string unfoldedValue(std::string_view text, const MelodyHeaderLine& line) {
    std::string value;
    bool inFold = false;
    for (const char each : text.substr(line.value.begin, line.value.end - line.value.begin)) {
        const bool lineEnd = each == '\r' || each == '\n';
        if (!lineEnd && !inFold)
            value += each;
        inFold = lineEnd;
    }
    return headerText(value);
}

}  // namespace ems::melody
