#include "core/content/vcard/glance.h"

#include "core/content/vcard/contact.h"
#include "core/content/vcard/ical_rule.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/text.h"

#include <algorithm>

namespace ems::card {

namespace {

std::string preferredValue(const Component& contact, std::string_view name) {
    const auto preferred = std::ranges::find_if(contact.properties, [name](const Property& each) {
        return each.name == name && each.hasType("PREF");
    });
    return excerpt(preferred == contact.properties.end() ? contact.value(name) : preferred->value());
}

Glance glanceAtContact(const Component& contact) {
    Glance glance{.title = excerpt(contact.value("FN").empty() ? spokenName(contact) : contact.value("FN")),
                  .organisation = excerpt(contact.value("ORG")),
                  .number = preferredValue(contact, "TEL"),
                  .email = preferredValue(contact, "EMAIL")};
    for (std::string* standIn : {&glance.organisation, &glance.email, &glance.number})
        if (glance.title.empty())
            glance.title.swap(*standIn);
    return glance;
}

Glance glanceAtEntry(const Component& entry) {
    const bool todo = entry.name == "VTODO";
    // Smart Messaging 5.1.4 puts the text in DESCRIPTION.
    Glance glance{.kind = todo ? Glance::Kind::Todo : Glance::Kind::Event,
                  .title = excerpt(entry.value(entry.value("SUMMARY").empty() ? "DESCRIPTION" : "SUMMARY")),
                  .place = excerpt(entry.value("LOCATION")),
                  .start = readMoment(entry.value(todo ? "DUE" : "DTSTART")),
                  .end = readMoment(entry.value("DTEND")),
                  .done = todo && (upper(entry.value("STATUS")) == "COMPLETED" || entry.find("COMPLETED"))};
    if (glance.start && isAllDay(*glance.start, glance.end)) {
        glance.start->kind = Moment::Kind::Date;
        // An end that is a date is the first day after the event.
        if (glance.end)
            glance.end = {(*glance.end + std::chrono::seconds(-1)).day(), Moment::Kind::Date};
    }
    if (const std::string_view text = entry.value("RRULE"); !text.empty()) {
        const auto rule =
            text.contains('=') ? readIcalRule(text, glance.start.value_or(Moment())) : readRule(text);
        glance.repeat = rule ? describe(*rule) : say("Card", "Repeats")();
    }
    return glance;
}

}  // namespace

std::optional<Glance> glanceAt(std::string_view text) {
    constexpr std::size_t kLongestObject = 0xFFFF;  // 9.2.3.24.10.1.11
    if (text.size() > kLongestObject)
        return std::nullopt;
    Problems ignored;
    const auto components = read(text, ignored);
    if (!components)
        return std::nullopt;
    const Component& first = components->front();
    if (first.name == "VCARD")
        return glanceAtContact(first);
    const auto entry = std::ranges::find_if(first.children, isEventOrTodo);
    return entry == first.children.end() ? std::nullopt : std::optional(glanceAtEntry(*entry));
}

}  // namespace ems::card
