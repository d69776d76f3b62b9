#include "core/io/logs/at_lines.h"

#include "core/base/text/strings.h"
#include "core/io/logs/line_reader.h"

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

std::vector<std::string_view> splitFields(std::string_view text) {
    std::vector<std::string_view> fields;
    bool quoted = false;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at == text.size() || (text[at] == ',' && !quoted)) {
            fields.push_back(trimBlanks(text.substr(start, at - start)));
            start = at + 1;
        } else if (text[at] == '"') {
            quoted = !quoted;
        }
    }
    return fields;
}

/// <stat>: 0 and 1 were received, 2 and 3 written.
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
    const std::string_view own = rest.substr(0, findMarker(rest).at);
    AtLine found{line.substr(0, at),
                 {.name = kind->marker.substr(0, kind->marker.size() - 1),
                  .command = kind->marker.ends_with('='),
                  .metadata = {.direction = kind->direction, .broadcast = kind->broadcast}},
                 rest.substr(own.size())};
    std::vector<std::string_view> fields = splitFields(own);
    while (fields.size() > 1 && fields.back().empty())
        fields.pop_back();
    // "AT+CMGS=?" and "+CMGL: (0-4)" are about what the modem can do.
    if (fields.front().starts_with('?') || fields.front().starts_with('('))
        return found;

    // Modems omit fields, so the length of a result is identified only as its last field.
    AtHeader& header = found.header;
    const std::string_view length = header.command ? fields.front() : fields.back();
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

std::optional<UssdLine> findUssdLine(std::string_view line) {
    std::size_t at = line.find('+');
    while (at != std::string_view::npos && !startsWithIgnoringCase(line.substr(at), "+CUSD"))
        at = line.find('+', at + 1);
    if (at == std::string_view::npos)
        return std::nullopt;
    const std::vector<std::string_view> fields = splitFields(line.substr(at));
    if (fields.size() < 2 || !fields[1].starts_with('"'))
        return std::nullopt;
    UssdLine found{fields[1].substr(1, fields[1].find('"', 1) - 1)};
    if (fields.size() > 2)
        readLeadingNumber(fields[2], found.dcs);
    return found.string.empty() ? std::nullopt : std::optional(found);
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
