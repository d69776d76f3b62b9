#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/content/vcard/contact.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/summary.h"
#include "core/content/vcard/writer.h"
#include "core/media/adapt/candidates/candidate.h"
#include "core/sms/message/content.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

using card::CardProperty;
using card::Component;

/// A card is reduced step by step. At each level it keeps the fields that are needed at least that much.
enum class FieldNeed : std::uint8_t { Extra, Useful, Important, Essential };

FieldNeed needOf(const CardProperty& property, const Component& entry) {
    const std::string& name = property.name;
    const bool first = &property == entry.find(name);
    if (isOneOf(name, {"VERSION", "TZ", "DAYLIGHT", "N", "SUMMARY", "DTSTART", "DTEND", "DUE", "RRULE",
                       "EXDATE"}) ||
        (name == "FN" && !entry.find("N")) || (name == "DESCRIPTION" && !entry.find("SUMMARY")) ||
        (first && (name == "TEL" || (name == "EMAIL" && !entry.find("TEL")))))
        return FieldNeed::Essential;
    if (isOneOf(name, {"TEL", "EMAIL", "LOCATION", "STATUS"}))
        return FieldNeed::Important;
    return isOneOf(name, {"FN", "ORG", "TITLE", "ADR", "URL", "AALARM", "DALARM", "CATEGORIES"})
               ? FieldNeed::Useful
               : FieldNeed::Extra;
}

void noteField(std::vector<std::string>& names, const std::string& name) {
    if (std::ranges::find(names, name) == names.end())
        names.push_back(name);
}

Component withFields(const Component& entry, FieldNeed least, std::vector<std::string>& dropped) {
    Component kept{.name = entry.name, .dialect = entry.dialect};
    for (const CardProperty& property : entry.properties) {
        if (needOf(property, entry) >= least)
            kept.properties.push_back(property);
        else
            noteField(dropped, property.name);
    }
    for (const Component& child : entry.children)
        kept.children.push_back(withFields(child, least, dropped));
    return kept;
}

/// As ISO 8601 writes it, which reads the same in every language.
std::string dateTimeText(const card::CalendarTime& time, bool withDate = true) {
    const std::string digits = card::toText(time);
    std::string date = digits.substr(0, 4) + '-' + digits.substr(4, 2) + '-' + digits.substr(6, 2);
    if (time.kind == card::CalendarTime::Kind::Date)
        return date;
    return (withDate ? date + ' ' : "") + digits.substr(9, 2) + ':' + digits.substr(11, 2);
}

std::string whenText(const card::CardSummary& summary) {
    if (!summary.start)
        return {};
    std::string text = dateTimeText(*summary.start);
    if (summary.end && summary.end != summary.start)
        text += " - " + dateTimeText(*summary.end, summary.end->day() != summary.start->day());
    return summary.start->kind == card::CalendarTime::Kind::Utc ? text + " UTC" : text;
}

/// A line for each field that means something without a label. The others are added to `dropped`.
std::string entryText(const Component& entry, const std::string& when, std::vector<std::string>& dropped) {
    const std::string_view fullName = entry.value("FN");
    std::vector<std::string> lines{fullName.empty() ? card::displayName(entry) : std::string(fullName),
                                   std::string(entry.value("SUMMARY")), when};
    for (const CardProperty& property : entry.properties) {
        if (isOneOf(property.name,
                    {"ORG", "TITLE", "TEL", "EMAIL", "ADR", "URL", "NOTE", "LOCATION", "DESCRIPTION"}))
            lines.push_back(joined(property.parts));
        else if (!isOneOf(property.name, {"VERSION", "N", "FN", "SUMMARY", "DTSTART", "DTEND", "DUE"}))
            noteField(dropped, property.name);
    }
    return joined(lines, "\n");
}

std::string cardAsText(const Component& whole, std::vector<std::string>& dropped) {
    if (whole.name == "VCARD")
        return entryText(whole, {}, dropped);
    std::vector<std::string> entries;
    for (const Component& entry : whole.children) {
        if (!card::isEventOrTodo(entry))
            continue;
        const auto summary =
            card::summarize(card::write({.name = whole.name, .children = {entry}, .dialect = whole.dialect}));
        entries.push_back(entryText(entry, summary ? whenText(*summary) : "", dropped));
    }
    return joined(entries, "\n");
}

Phrase droppedFieldsText(const std::vector<std::string>& names) {
    return names.empty() ? Phrase{} : say("Adapt", "It loses these fields: %1.")(joined(names));
}

}  // namespace

void addCardCandidates(CandidateList& list) {
    constexpr std::array kQualities{0.98, 0.9, 0.8, 0.7};  // By FieldNeed.
    constexpr double kAsText = 0.65;
    const Media& media = list.master().media;
    Problems ignored;
    const auto cards = card::read(asText(octetsOf(media)), ignored, OnFault::Skip);
    for (std::size_t level = 0; cards && level < kQualities.size(); ++level) {
        std::vector<std::string> dropped;
        std::vector<Component> kept;
        std::string file;
        for (const Component& each : *cards) {
            kept.push_back(withFields(each, static_cast<FieldNeed>(level), dropped));
            file += card::write(kept.back());
        }
        list.add(AdaptMethod::Reduced,
                 std::holds_alternative<VCard>(media) ? Media(VCard{file}) : Media(VCalendar{file}),
                 kQualities[level], droppedFieldsText(dropped));
        std::vector<std::string> texts;
        texts.reserve(kept.size());
        for (const Component& each : kept)
            texts.push_back(cardAsText(each, dropped));
        if (const std::string text = joined(texts, "\n"); !text.empty())
            list.add({AdaptMethod::Text,
                      {TextRun{fromUtf8(text), {}}},
                      kAsText * kQualities[level],
                      0,
                      droppedFieldsText(dropped)});
    }
}

}  // namespace ems
