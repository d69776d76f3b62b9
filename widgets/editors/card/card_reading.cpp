#include "widgets/editors/card/card_reading.h"

#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/writer.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kSeveralEntries{
    "card-several-entries", Severity::Warning, "",
    sayN("Card", "The text holds %n entries. The form shows the first, and a handset may read no more.")};
constexpr ProblemKind kEndsBeforeStart{"card-ends-before-start", Severity::Warning, "",
                                       say("Card", "The event ends before it starts.")};

}  // namespace

card::Component* CardReading::entry() {
    for (card::Component& component : components) {
        if (component.name == "VCARD")
            return &component;
        if (const auto found = std::ranges::find_if(component.children, card::isEventOrTodo);
            found != component.children.end())
            return &*found;
    }
    return nullptr;
}

bool CardReading::isNewer() const {
    return std::ranges::count(components, card::Dialect::Ietf, &card::Component::dialect) > 0;
}

std::string CardReading::text() const {
    std::string result;
    for (const card::Component& component : components)
        result += card::write(component);
    return result;
}

CardReading readCard(const std::string& text) {
    CardReading reading;
    if (auto components = card::read(text, reading.notes))
        reading.components = std::move(*components);
    // Converting checks the times too. What it would leave out is of no concern while the text is kept.
    Problems leftOut;
    const auto entries = card::convertDown(text, leftOut);
    if (!entries) {
        reading.error = entries.error();
        return reading;
    }
    if (entries->size() > 1)
        reading.notes.push_back(kSeveralEntries(entries->size()));
    for (const card::Component& event : entries->front().children) {
        const auto start = card::readMoment(event.value("DTSTART"));
        const auto end = card::readMoment(event.value("DTEND"));
        if (start && end && start->kind == end->kind && end->clock < start->clock)
            reading.notes.push_back(kEndsBeforeStart());
    }
    return reading;
}

}  // namespace ems::ui
