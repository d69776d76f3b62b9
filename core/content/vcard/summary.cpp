#include "core/content/vcard/summary.h"

#include "core/base/text/strings.h"
#include "core/content/vcard/contact.h"
#include "core/content/vcard/ical_rule.h"
#include "core/content/vcard/reader.h"

#include <algorithm>

namespace ems::card {

namespace {

std::string preferredValue(const Component& contact, std::string_view name) {
    const auto preferred = std::ranges::find_if(contact.properties, [name](const CardProperty& each) {
        return each.name == name && each.hasType("PREF");
    });
    return excerpt(preferred == contact.properties.end() ? contact.value(name) : preferred->value());
}

CardSummary summarizeContact(const Component& contact) {
    CardSummary summary{.title =
                            excerpt(contact.value("FN").empty() ? displayName(contact) : contact.value("FN")),
                        .organization = excerpt(contact.value("ORG")),
                        .number = preferredValue(contact, "TEL"),
                        .email = preferredValue(contact, "EMAIL")};
    for (std::string* fallback : {&summary.organization, &summary.email, &summary.number})
        if (summary.title.empty())
            summary.title.swap(*fallback);
    return summary;
}

CardSummary summarizeEntry(const Component& entry) {
    const bool todo = entry.name == "VTODO";
    // Smart Messaging 5.1.4 puts the text in DESCRIPTION.
    CardSummary summary{
        .kind = todo ? CardSummary::Kind::Todo : CardSummary::Kind::Event,
        .title = excerpt(entry.value(entry.value("SUMMARY").empty() ? "DESCRIPTION" : "SUMMARY")),
        .location = excerpt(entry.value("LOCATION")),
        .start = parseCalendarTime(entry.value(todo ? "DUE" : "DTSTART")),
        .end = parseCalendarTime(entry.value("DTEND")),
        .done = todo && (toUpper(entry.value("STATUS")) == "COMPLETED" || entry.find("COMPLETED"))};
    if (summary.start && isAllDay(*summary.start, summary.end)) {
        summary.start->kind = CalendarTime::Kind::Date;
        // An end that is a date is the first day after the event.
        if (summary.end)
            summary.end = {(*summary.end + std::chrono::seconds(-1)).day(), CalendarTime::Kind::Date};
    }
    if (const std::string_view text = entry.value("RRULE"); !text.empty()) {
        const auto rule =
            text.contains('=') ? readIcalRule(text, summary.start.value_or(CalendarTime())) : readRule(text);
        summary.repeat = rule ? describe(*rule) : say("Card", "Repeats")();
    }
    return summary;
}

}  // namespace

std::optional<CardSummary> summarize(std::string_view text) {
    constexpr std::size_t kMaxObjectSize = 0xFFFF;  // 9.2.3.24.10.1.11
    if (text.size() > kMaxObjectSize)
        return std::nullopt;
    Problems ignored;
    const auto components = read(text, ignored, OnFault::Skip);
    if (!components)
        return std::nullopt;
    const Component& first = components->front();
    if (first.name == "VCARD")
        return summarizeContact(first);
    const auto entry = std::ranges::find_if(first.children, isEventOrTodo);
    return entry == first.children.end() ? std::nullopt : std::optional(summarizeEntry(*entry));
}

}  // namespace ems::card
