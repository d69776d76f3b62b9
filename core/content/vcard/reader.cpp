#include "core/content/vcard/reader.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"
#include "core/content/vcard/content_lines.h"

#include <algorithm>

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

/// Nests the lines into components.
class ComponentReader {
public:
    ComponentReader(std::span<ContentLine> lines, SkippedFaults& faults, Problems& problems)
        : m_lines(lines), m_faults(faults), m_problems(problems),
          m_missingEnds(countOf("BEGIN") - countOf("END")) {}

    Result<std::vector<Component>> run() {
        std::vector<Component> components;
        while (!m_lines.empty()) {
            if (!opensCard(m_lines.front())) {
                if (const auto skipped = skipToNextCard(); !skipped)
                    return fail(skipped.error());
                continue;
            }
            m_dialect = dialectOf(m_lines);
            auto component = takeComponent();
            if (!component)
                return fail(component.error());
            // An empty one is all that is left of a card that was cut short.
            if (m_faults.count() == 0 || !component->properties.empty() || !component->children.empty())
                components.push_back(std::move(*component));
        }
        return components;
    }

private:
    static bool opensCard(const ContentLine& line) {
        return line.property.name == "BEGIN" && isOneOf(keywordOf(line), {"VCARD", "VCALENDAR"});
    }

    std::ptrdiff_t countOf(std::string_view name) const {
        return std::ranges::count_if(m_lines,
                                     [name](const ContentLine& each) { return each.property.name == name; });
    }

    Result<void> skipToNextCard() {
        const Place place{.line = m_lines.front().property.line, .column = 1};
        m_lines = {std::ranges::find_if(m_lines, opensCard), m_lines.end()};
        return m_faults.skip(kNoBegin().at(place),
                             say("Card", "The text up to the next card is left out. %1"));
    }

    /// Whether `line` shows that the END of `open` is missing. A card can hold a card, after AGENT or as a
    /// list, so a second BEGIN counts only if the text has too few ENDs.
    bool comesAfter(const Component& open, const ContentLine& line) const {
        const std::string& name = line.property.name;
        if (m_faults.refuses() || (name != "BEGIN" && name != "END"))
            return false;
        const std::string keyword = keywordOf(line);
        const bool isOpen = std::ranges::count(m_open, keyword) > 0;
        if (name == "END")
            return isOpen && keyword != open.name;
        const bool isAgent = !open.properties.empty() && open.properties.back().name == "AGENT";
        const bool isNextEntry = isEventOrTodo(open) && isOneOf(keyword, {"VEVENT", "VTODO"});
        return m_missingEnds > 0 && !isAgent && (isOpen || isNextEntry || opensCard(line));
    }

    /// The lines start with the component's BEGIN.
    Result<Component> takeComponent() {
        Component component{
            .name = keywordOf(m_lines.front()), .dialect = m_dialect, .line = m_lines.front().property.line};
        if (m_open.size() == limits::kNesting)
            return fail(kTooDeep(limits::kNesting).at({.line = component.line, .column = 1}));
        m_lines = m_lines.subspan(1);
        m_open.push_back(component.name);
        const auto filled = fill(component);
        m_open.pop_back();
        if (!filled)
            return fail(filled.error());
        return component;
    }

    Result<void> fill(Component& component) {
        constexpr SourceText kKept = say("Card", "The text before the error is kept. %1");
        while (!m_lines.empty() && !comesAfter(component, m_lines.front())) {
            ContentLine& line = m_lines.front();
            if (line.property.name == "BEGIN") {
                auto child = takeComponent();
                if (!child)
                    return fail(child.error());
                component.children.push_back(std::move(*child));
                continue;
            }
            m_lines = m_lines.subspan(1);
            if (line.property.name != "END") {
                component.properties.push_back(decoded(line));
                continue;
            }
            if (keywordOf(line) == component.name)
                return {};
            // Unless the text has ENDs to spare, this one is misspelt.
            const bool isSpare = m_missingEnds < 0;
            auto skipped = m_faults.skip(kWrongEnd(component.name, component.line).at(line.property.place()),
                                         isSpare ? kLineLeftOut : kKept);
            if (!skipped || !isSpare)
                return skipped;
            ++m_missingEnds;
        }
        --m_missingEnds;
        return m_faults.skip(kNoEnd(component.name).at({.line = component.line, .column = 1}),
                             say("Card", "The part that could be read is kept. %1"));
    }

    CardProperty decoded(ContentLine& line) {
        if (!isAttachment(line.property.name) &&
            !(line.transfer.isBase64() && line.property.name.starts_with("X-")))
            decodeValue(line.property, line.unfolded(m_dialect), line.transfer, m_dialect, m_problems);
        return std::move(line.property);
    }

    std::span<ContentLine> m_lines;
    SkippedFaults& m_faults;
    Problems& m_problems;
    std::ptrdiff_t m_missingEnds;
    Dialect m_dialect = Dialect::Versit;
    std::vector<std::string> m_open;
};

}  // namespace

Result<std::vector<Component>> read(std::string_view octets, Problems& problems, OnFault onFault) {
    SkippedFaults faults(onFault);
    auto lines = parseContentLines(octets, faults);
    if (!lines)
        return fail(lines.error());
    auto components = ComponentReader(*lines, faults, problems).run();
    if (components && components->empty())
        return fail(faults.firstOr(kNoBegin().at({.line = 1, .column = 1})));
    if (components)
        faults.report(problems);
    return components;
}

}  // namespace ems::card
