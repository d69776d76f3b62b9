#include "core/io/logs/modem/at_lines.h"

#include "core/base/text/strings.h"
#include "core/io/logs/line_reader.h"
#include "core/io/logs/text/notations.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

struct AtHeaderKind {
    std::string_view marker;
    std::size_t maxFields;  ///< In PDU mode; text mode has more.
    std::optional<Direction> direction;
    std::optional<std::size_t> statusField;
    bool broadcast = false;
    std::size_t lengthField = 0;  ///< Of a command.
};

constexpr auto kHeaderKinds = std::to_array<AtHeaderKind>({
    {"+CMGL:", 4, std::nullopt, 1},
    {"+CMGR:", 3, std::nullopt, 0},
    {"+CMT:", 2, Direction::ToHandset},
    {"+CDS:", 1, Direction::ToHandset},
    {"+CBM:", 1, Direction::ToHandset, std::nullopt, true},
    {"+CMGS=", 1, Direction::FromHandset},
    {"+CMGC=", 1, Direction::FromHandset},
    {"+CMGW=", 2},
    {"+CNMA=", 2, Direction::FromHandset, std::nullopt, false, 1},
});

struct FoundMarker {
    std::size_t at = std::string_view::npos;
    const AtHeaderKind* kind = nullptr;
};

FoundMarker findMarker(std::string_view line) {
    for (std::size_t at = line.find('+'); at != std::string_view::npos; at = line.find('+', at + 1))
        for (const AtHeaderKind& kind : kHeaderKinds)
            if (startsWithIgnoringCase(line.substr(at), kind.marker))
                return {at, &kind};
    return {};
}

/// A logger may quote the whole line. Its closing quote follows a number, which no quote of a field does.
std::string_view beforeClosingQuote(std::string_view parameters) {
    bool quoted = false;
    for (std::size_t at = 0; at < parameters.size(); ++at) {
        const char each = parameters[at];
        if (!quoted && at > 0 && isQuoteCharacter(each) &&
            (each != '"' || isDecimalDigit(parameters[at - 1])))
            return parameters.substr(0, at);
        quoted = quoted != (each == '"');
    }
    return parameters;
}

std::string_view withoutAt(std::string_view before) {
    const bool hasAt = before.size() >= 2 && startsWithIgnoringCase(before.substr(before.size() - 2), "AT");
    return before.substr(0, before.size() - (hasAt ? 2 : 0));
}

/// <stat>: 0 and 1 were received, 2 and 3 written. A message of either direction can be written.
std::optional<Direction> directionByStatus(std::string_view status) {
    if (status == "0" || status == "1")
        return Direction::ToHandset;
    return status == "2" || status == "3" ? std::optional(Direction::FromHandset) : std::nullopt;
}

/// Such as "AT", "ATI" or "ate0".
bool isShortCommand(std::string_view line) {
    return (line.starts_with("AT") || line.starts_with("at")) && line.size() <= 4;
}

}  // namespace

std::optional<AtLine> findAtHeader(std::string_view line) {
    const auto [at, kind] = findMarker(line);
    if (!kind)
        return std::nullopt;
    const std::string_view rest = line.substr(at + kind->marker.size());
    const std::string_view own = beforeClosingQuote(rest.substr(0, findMarker(rest).at));
    AtLine found{withoutAt(line.substr(0, at)),
                 {.name = kind->marker.substr(0, kind->marker.size() - 1),
                  .command = kind->marker.ends_with('='),
                  .stored = kind->statusField || !kind->direction,
                  .metadata = {.direction = kind->direction, .broadcast = kind->broadcast}},
                 splitQuotedFields(own),
                 rest.substr(own.size())};
    std::vector<std::string_view>& fields = found.fields;
    while (fields.size() > 1 && fields.back().empty())
        fields.pop_back();
    // "AT+CMGS=?" and "+CMGL: (0-4)" are about what the modem can do.
    if (fields.front().starts_with('?') || fields.front().starts_with('(') ||
        kind->lengthField >= fields.size())
        return found;

    // Modems omit fields, so the length of a result is identified only as its last field.
    AtHeader& header = found.header;
    const std::string_view length = header.command ? fields[kind->lengthField] : fields.back();
    const std::string_view status =
        kind->statusField && *kind->statusField + 1 < fields.size() ? fields[*kind->statusField] : "";
    const auto [error, afterLength] = readLeadingNumber(length, header.length);
    header.textMode = fields.size() > kind->maxFields || status.starts_with('"') || length.starts_with('"');
    if (error == std::errc() && !header.textMode)
        found.after = rest.substr(afterLength.data() - rest.data());
    if (!status.empty())
        header.metadata.direction = directionByStatus(status);
    return found;
}

std::optional<AtParameters> findAtParameters(std::string_view line, std::string_view marker) {
    for (std::size_t at = line.find('+'); at != std::string_view::npos; at = line.find('+', at + 1))
        if (startsWithIgnoringCase(line.substr(at), marker))
            return AtParameters{withoutAt(line.substr(0, at)),
                                splitQuotedFields(line.substr(at + marker.size()))};
    return std::nullopt;
}

bool isFinalResult(std::string_view line) {
    const auto is = [line](std::string_view word) {
        return line.size() == word.size() && startsWithIgnoringCase(line, word);
    };
    return is("OK") || is("ERROR") || startsWithIgnoringCase(line, "+CMS ERROR") ||
           startsWithIgnoringCase(line, "+CME ERROR");
}

bool isOtherCommand(std::string_view line) {
    const std::size_t at = std::min(line.find("AT+"), line.find("at+"));
    return at == std::string_view::npos ? isShortCommand(line)
                                        : !startsWithIgnoringCase(line.substr(at), "AT+CMG");
}

bool isModemLine(std::string_view line) {
    return isShortCommand(line) || startsWithIgnoringCase(line, "AT+") ||
           startsWithIgnoringCase(line, "+C") || isFinalResult(line);
}

}  // namespace ems
