#include "core/content/vcard/reader.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"
#include "core/content/vcard/content_lines.h"

namespace ems::card {

namespace {

constexpr ProblemKind kNoBegin{"card-no-begin", Severity::Error, "",
                               say("Card", "Expected BEGIN:VCARD or BEGIN:VCALENDAR.")};
constexpr ProblemKind kNoEnd{"card-no-end", Severity::Error, "",
                             say("Card", "BEGIN:%1 has no END:%1. The text may have been cut short.")};
constexpr ProblemKind kWrongEnd{"card-wrong-end", Severity::Error, "",
                                say("Card", "Expected END:%1, to close the BEGIN on line %2.")};
constexpr ProblemKind kTooDeep{"card-too-deep", Severity::Error, "",
                               say("Card", "Components are nested deeper than the limit of %1 levels.")};

/// gnokii writes "BEGIN:VEVENT:".
std::string keywordOf(const ContentLine& line) {
    const std::string value = line.unfolded(Dialect::Ietf);
    return excerpt(toUpper(std::string_view(value).substr(0, value.find(':'))));
}

/// VERSION need not come first. Without it, a calendar counts as iCalendar if it uses something that only
/// iCalendar has.
Dialect dialectOf(std::span<const ContentLine> lines) {
    const std::string name = keywordOf(lines.front());
    Dialect guess = Dialect::Versit;
    for (const ContentLine& line : lines) {
        const CardProperty& property = line.property;
        if (property.name == "VERSION")
            return isOneOf(keywordOf(line), {"2.1", "1.0"}) ? Dialect::Versit : Dialect::Ietf;
        if (property.name == "END" && keywordOf(line) == name)
            break;
        if (isOneOf(property.name, {"DTSTAMP", "TRIGGER", "TZID"}) || !property.parameter("TZID").empty())
            guess = Dialect::Ietf;
    }
    return guess;
}

/// Takes one component off the front of `lines`, which starts with its BEGIN.
Result<Component> takeComponent(std::span<ContentLine>& lines, Dialect dialect, std::size_t depth,
                                Problems& problems) {
    Component component{
        .name = keywordOf(lines.front()), .dialect = dialect, .line = lines.front().property.line};
    const Place begin{.line = component.line, .column = 1};
    if (depth > limits::kNesting)
        return fail(kTooDeep(limits::kNesting).at(begin));
    for (lines = lines.subspan(1); !lines.empty();) {
        ContentLine& line = lines.front();
        if (line.property.name == "BEGIN") {
            auto child = takeComponent(lines, dialect, depth + 1, problems);
            if (!child)
                return child;
            component.children.push_back(std::move(*child));
            continue;
        }
        lines = lines.subspan(1);
        if (line.property.name == "END") {
            if (keywordOf(line) != component.name)
                return fail(kWrongEnd(component.name, component.line).at(line.property.place()));
            return component;
        }
        if (!isAttachment(line.property.name) &&
            !(line.transfer.isBase64() && line.property.name.starts_with("X-")))
            decodeValue(line.property, line.unfolded(dialect), line.transfer, dialect, problems);
        component.properties.push_back(std::move(line.property));
    }
    return fail(kNoEnd(component.name).at(begin));
}

}  // namespace

Result<std::vector<Component>> read(std::string_view octets, Problems& problems) {
    auto all = parseContentLines(octets);
    if (!all)
        return fail(all.error());
    if (all->empty())
        return fail(kNoBegin().at({.line = 1, .column = 1}));
    std::vector<Component> components;
    for (std::span lines(*all); !lines.empty();) {
        const ContentLine& first = lines.front();
        if (first.property.name != "BEGIN" || !isOneOf(keywordOf(first), {"VCARD", "VCALENDAR"}))
            return fail(kNoBegin().at({.line = first.property.line, .column = 1}));
        auto component = takeComponent(lines, dialectOf(lines), 1, problems);
        if (!component)
            return fail(component.error());
        components.push_back(std::move(*component));
    }
    return components;
}

}  // namespace ems::card
