#include "widgets/editors/card/parsed_card.h"

#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/writer.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr ProblemKind kSeveralEntries{
    "card-several-entries", Severity::Warning, "",
    sayN("Card", "The text holds %n entries. The form shows the first, and a handset may read no more.")};
constexpr ProblemKind kEndsBeforeStart{"card-ends-before-start", Severity::Warning, "",
                                       say("Card", "The event ends before it starts.")};

}  // namespace

card::Component* ParsedCard::entry() {
    for (card::Component& component : components) {
        if (component.name == "VCARD")
            return &component;
        if (const auto found = std::ranges::find_if(component.children, card::isEventOrTodo);
            found != component.children.end())
            return &*found;
    }
    return nullptr;
}

bool ParsedCard::isNewerFormat() const {
    return std::ranges::count(components, card::Dialect::Ietf, &card::Component::dialect) > 0;
}

std::string ParsedCard::text() const {
    std::string result;
    for (const card::Component& component : components)
        result += card::write(component);
    return result;
}

ParsedCard parseCard(const std::string& text) {
    ParsedCard parsed;
    if (auto components = card::read(text, parsed.notes))
        parsed.components = std::move(*components);
    // Converting also validates the times. What it would omit does not matter, since the text is kept.
    Problems omitted;
    const auto entries = card::convertToVersit(text, omitted);
    if (!entries) {
        parsed.error = entries.error();
        return parsed;
    }
    if (entries->size() > 1)
        parsed.notes.push_back(kSeveralEntries(entries->size()));
    for (const card::Component& event : entries->front().children) {
        const auto start = card::parseCalendarTime(event.value("DTSTART"));
        const auto end = card::parseCalendarTime(event.value("DTEND"));
        if (start && end && start->kind == end->kind && end->wallClock < start->wallClock)
            parsed.notes.push_back(kEndsBeforeStart());
    }
    return parsed;
}

}  // namespace ems::ui
