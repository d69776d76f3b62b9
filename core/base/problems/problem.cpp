#include "core/base/problems/problem.h"

#include <algorithm>

namespace ems {

bool hasError(std::span<const Problem> problems) {
    return std::ranges::any_of(problems,
                               [](const Problem& each) { return each.severity == Severity::Error; });
}

void append(Problems& to, std::span<const Problem> more) {
    to.insert(to.end(), more.begin(), more.end());
}

SourceText nameOf(Severity severity) {
    switch (severity) {
    case Severity::Note: return say("Problem", "note");
    case Severity::Warning: return say("Problem", "warning");
    case Severity::Error: break;
    }
    return say("Problem", "error");
}

Phrase describe(const Place& place) {
    Phrase all;
    const auto add = [&all](Phrase part) {
        all = all.empty() ? std::move(part) : SourceText{.source = "%1, %2"}(std::move(all), std::move(part));
    };
    if (!place.file.empty())
        add(verbatim(place.file));
    if (place.line)
        add(say("Place", "line %1")(*place.line));
    if (place.column)
        add(say("Place", "column %1")(*place.column));
    if (place.offset)
        add(say("Place", "byte %1")(*place.offset));
    // In a packet capture the key is "packet N", and in a spreadsheet "row N". It stays untranslated there
    // because programs parse it.
    if (constexpr std::string_view kPacket = "packet "; place.key.starts_with(kPacket))
        add(say("Place", "packet %1")(verbatim(place.key.substr(kPacket.size()))));
    else if (constexpr std::string_view kRow = "row "; place.key.starts_with(kRow))
        add(say("Place", "row %1")(verbatim(place.key.substr(kRow.size()))));
    else if (!place.key.empty())
        add(verbatim(place.key));
    if (place.position)
        add(say("Place", "position %1")(*place.position));
    if (place.segment)
        add(say("Place", "segment %1")(*place.segment));
    if (place.bits)
        add(say("Place", "octet %1 (bit %2)")(place.bits->firstOctet(), place.bits->bit));
    return all;
}

Phrase describe(const Problem& problem) {
    Phrase line = SourceText{.source = "%1: %2"}(nameOf(problem.severity), problem.cause);
    if (Phrase place = describe(problem.place); !place.empty())
        line = SourceText{.source = "%1: %2"}(std::move(place), std::move(line));
    if (!problem.clause.empty())
        line = SourceText{.source = "%1 [%2]"}(std::move(line), citation(problem.clause));
    return line;
}

std::string citation(std::string_view clause) {
    if (clause.empty() || clause.contains(' '))
        return std::string(clause);
    return "TS 23.040 " + std::string(clause);
}

}  // namespace ems
