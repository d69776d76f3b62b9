#include "core/base/text/strings.h"
#include "core/content/vcard/convert.h"
#include "core/content/vcard/ical_rule.h"

#include <algorithm>
#include <utility>

namespace ems::card {

namespace {

constexpr ProblemKind kUnknownZone{
    "card-unknown-zone", Severity::Warning, "",
    say("Card", "The time zone “%1” is unknown. Its times are sent as they are, without a zone.")};
constexpr ProblemKind kRuleOmitted{
    "card-rule-left-out", Severity::Warning, "",
    say("Card", "Left out the repeat rule “%1”: it is faulty, or vCalendar 1.0 has no equivalent.")};
constexpr ProblemKind kRuleUnchecked{
    "card-rule-unchecked", Severity::Warning, "",
    say("Card", "The repeat rule “%1” is not understood. It is kept as it is.")};
constexpr ProblemKind kDaylightSavingShift{
    "card-summer-shift", Severity::Warning, "",
    say("Card", "The entry repeats in UTC, so its local time shifts when the clocks change in %1.")};
constexpr ProblemKind kKeptLocal{
    "card-kept-local", Severity::Warning, "",
    say("Card", "In UTC the entry would repeat on other days, so it keeps the local time of %1. A handset in "
                "another zone may not adjust it.")};
constexpr ProblemKind kMovedOccurrence{
    "card-moved-occurrence", Severity::Warning, "",
    say("Card", "This changed occurrence of a repeating entry becomes an entry of its own.")};
constexpr ProblemKind kBadDuration{"card-bad-duration", Severity::Error, "",
                                   say("Card", "“%2” in %1 is not a duration. Write it like PT1H30M.")};

using CalendarTimeKind = CalendarTime::Kind;

Result<Duration> durationOf(const CardProperty& property) {
    if (const auto duration = readDuration(property.value()))
        return *duration;
    return fail(kBadDuration(property.name, excerpt(property.value())).at(property.place()));
}

/// What the entries of one calendar share.
struct CalendarContext {
    TimeZones zones;
    std::multimap<std::string_view, const CardProperty*> moved;  ///< Each RECURRENCE-ID, by its UID.
    Omissions& omissions;
    SkippedFaults& faults;
    Problems& problems;
};

class EntryConverter {
public:
    EntryConverter(const Component& entry, CalendarContext& context)
        : m_entry(entry), m_context(context), m_result{entry.name},
          m_anchor(entry.find(entry.value("DTSTART").empty() ? "DUE" : "DTSTART")) {}

    /// Adds the entry to `calendar`.
    Result<void> run(Component& calendar) {
        if (m_anchor && !m_anchor->isBlank()) {
            // If it is faulty and faults are skipped, it is reported with the other properties.
            if (const auto start = calendarTimeOf(*m_anchor)) {
                m_start = *start;
                chooseTimeBase(calendar);
            } else if (m_context.faults.refuses()) {
                return fail(start.error());
            }
        }
        for (const CardProperty& property : m_entry.properties)
            if (const auto done = orSkipped(convert(property)); !done)
                return done;
        if (m_start && m_start->kind == CalendarTimeKind::Date && m_entry.name == "VEVENT" &&
            !m_result.find("DTEND"))
            m_result.add("DTEND", toText(CalendarTime{m_start->wallClock + kEndOfDay}));
        if (const auto done = excludeMovedOccurrences(); !done)
            return done;
        for (const Component& child : m_entry.children)
            if (const auto done = orSkipped(convertAlarm(child)); !done)
                return done;
        std::erase_if(m_result.properties, [](const CardProperty& each) { return each.parts.empty(); });
        calendar.children.push_back(std::move(m_result));
        return {};
    }

private:
    Result<void> orSkipped(const Result<void>& step) {
        return step ? step
                    : m_context.faults.skip(step.error(),
                                            say("Card", "The entry is kept without this value. %1"));
    }

    void warn(Problem problem, const CardProperty& at) {
        m_context.problems.push_back(std::move(problem).at(at.place()));
    }

    /// Chooses UTC for the output, unless that would move a recurrence rule to other days.
    void chooseTimeBase(Component& calendar) {
        const std::string_view zone = m_anchor->parameter("TZID");
        const CardProperty* repeat = m_entry.find("RRULE");
        const auto rule = repeat && m_start->kind == CalendarTimeKind::Local && !zone.empty()
                              ? readIcalRule(repeat->value(), *m_start)
                              : std::nullopt;
        const auto offset = rule ? m_context.zones.offset(zone, m_start->wallClock) : std::nullopt;
        if (!offset)
            return;
        if (rule->frequency != RecurrenceRule::Frequency::Daily &&
            (*m_start + -*offset).day() != m_start->day()) {
            m_localOffset = offset;
            calendar.set("TZ", offsetText(*offset));
            warn(kKeptLocal(excerpt(zone)), *repeat);
        } else if (std::ranges::any_of(std::array{91, 182, 273}, [&](int later) {
                       return m_context.zones.offset(zone, m_start->wallClock + std::chrono::days(later)) !=
                              offset;
                   })) {
            warn(kDaylightSavingShift(excerpt(zone)), *repeat);
        }
    }

    /// Converts a time from `property` to the time base of the output.
    CalendarTime toOutputTime(CalendarTime dateTime, const CardProperty& property) {
        const std::string_view zone = property.parameter("TZID");
        if (dateTime.kind == CalendarTimeKind::Local && !zone.empty()) {
            const auto offset = m_context.zones.offset(zone, dateTime.wallClock);
            if (!offset && !std::exchange(m_warnedOfZone, true))
                warn(kUnknownZone(excerpt(zone)), property);
            if (!offset || (m_localOffset && zone == m_anchor->parameter("TZID")))
                return dateTime;
            dateTime = {dateTime.wallClock - *offset, CalendarTimeKind::Utc};
        }
        if (dateTime.kind == CalendarTimeKind::Utc && m_localOffset) {
            const auto near = dateTime.wallClock + *m_localOffset;
            return {dateTime.wallClock + *m_context.zones.offset(m_anchor->parameter("TZID"), near)};
        }
        return dateTime.kind == CalendarTimeKind::Date ? CalendarTime{dateTime.wallClock} : dateTime;
    }

    Result<CalendarTime> addDuration(const CardProperty& base, const Duration& duration) {
        const auto dateTime = calendarTimeOf(base);
        if (!dateTime)
            return dateTime;
        return toOutputTime(*dateTime + duration.days, base) + duration.time;
    }

    /// The last minute of the day before `end`, because the end date of an all-day entry is exclusive.
    std::string endOfAllDay(const CalendarTime& end) const {
        const auto lastDay = std::max(end.day() - std::chrono::days(1), m_start->day());
        return toText(CalendarTime{lastDay + kEndOfDay});
    }

    Result<void> convert(const CardProperty& property) {
        const std::string& name = property.name;
        if (property.isBlank() && !property.parts.empty())
            return {};
        if (isOneOf(name, {"DTSTART", "DTEND", "DUE", "COMPLETED"}))
            return convertTime(property);
        if (name == "DURATION" && m_start)
            return convertDuration(property);
        if (isOneOf(name, {"EXDATE", "RDATE"}))
            return convertDates(property, name);
        if (isOneOf(name, {"AALARM", "DALARM"}))
            return copyAlarm(property);
        if (isOneOf(name, {"RRULE", "EXRULE"}))
            convertRule(property);
        else if (name == "RECURRENCE-ID")
            warn(kMovedOccurrence(), property);
        else
            convertText(property);
        return {};
    }

    void convertText(const CardProperty& property) {
        const std::string keyword = toUpper(trimmed(property.value()));
        if (property.name == "TRANSP") {
            m_result.add("TRANSP", isOneOf(keyword, {"OPAQUE", "0"}) ? "0" : "1");
        } else if (property.name == "STATUS") {
            m_result.add("STATUS", keyword == "NEEDS-ACTION" ? "NEEDS ACTION"
                                   : keyword == "IN-PROCESS" ? "ACCEPTED"
                                   : keyword == "CANCELLED"  ? "DECLINED"
                                                             : keyword);
        } else if (isOneOf(property.name, {"CLASS", "PRIORITY"})) {
            m_result.add(property.name, keyword);
        } else if (isOneOf(property.name,
                           {"SUMMARY", "DESCRIPTION", "LOCATION", "CATEGORIES", "RESOURCES", "URL"})) {
            CardProperty& converted = m_result.properties.emplace_back(CardProperty{property.name});
            for (const std::string& part : property.parts)
                converted.parts.emplace_back(trimmed(part));
        } else {
            m_context.omissions.add(property);
        }
    }

    Result<void> convertTime(const CardProperty& property) {
        const auto dateTime = calendarTimeOf(property);
        if (!dateTime)
            return fail(dateTime.error());
        const bool allDay = property.name == "DTEND" && dateTime->kind == CalendarTimeKind::Date && m_start;
        m_result.add(property.name,
                     allDay ? endOfAllDay(*dateTime) : toText(toOutputTime(*dateTime, property)));
        return {};
    }

    Result<void> convertDuration(const CardProperty& property) {
        const auto duration = durationOf(property);
        if (!duration)
            return fail(duration.error());
        const CalendarTime end = *addDuration(*m_anchor, *duration);
        if (m_entry.name == "VTODO")
            m_result.set("DUE", toText(end));
        else
            m_result.set("DTEND", m_start->kind == CalendarTimeKind::Date ? endOfAllDay(end) : toText(end));
        return {};
    }

    Result<void> convertDates(const CardProperty& property, const std::string& name) {
        if (property.value().contains('/')) {
            m_context.omissions.add(property);
            return {};
        }
        if (!m_result.find(name))
            m_result.properties.push_back({name});
        for (std::size_t index = 0; index < property.parts.size(); ++index) {
            if (trimmed(property.parts[index]).empty())
                continue;
            const auto dateTime = calendarTimeOf(property, index);
            if (!dateTime) {
                if (auto skipped = orSkipped(fail(dateTime.error())); !skipped)
                    return skipped;
                continue;
            }
            // A bare date means the occurrence on that day.
            const CalendarTime exact =
                dateTime->kind == CalendarTimeKind::Date && m_start
                    ? toOutputTime({dateTime->wallClock + m_start->timeOfDay(), m_start->kind}, *m_anchor)
                    : toOutputTime(*dateTime, property);
            m_result.find(name)->parts.push_back(toText(exact));
        }
        return {};
    }

    Result<void> excludeMovedOccurrences() {
        if (!m_result.find("RRULE") || m_entry.find("RECURRENCE-ID"))
            return {};
        for (auto [each, end] = m_context.moved.equal_range(m_entry.value("UID")); each != end; ++each)
            if (const auto done = convertDates(*each->second, "EXDATE"); !done)
                return done;
        return {};
    }

    void convertRule(const CardProperty& property) {
        if (m_entry.dialect == Dialect::Versit && !property.value().contains('=')) {
            const auto rule = readRule(property.value());
            if (!rule)
                warn(kRuleUnchecked(excerpt(property.value())), property);
            m_result.add(property.name, rule ? toText(*rule) : std::string(trimmed(property.value())));
            return;
        }
        auto rule = m_start ? readIcalRule(property.value(), *m_start) : std::nullopt;
        if (!rule) {
            warn(kRuleOmitted(excerpt(property.value())), property);
            return;
        }
        if (rule->until && rule->until->kind == CalendarTimeKind::Date)
            rule->until = {rule->until->wallClock + kEndOfDay, m_start->kind == CalendarTimeKind::Utc
                                                                   ? CalendarTimeKind::Utc
                                                                   : CalendarTimeKind::Local};
        if (rule->until)
            rule->until = toOutputTime(*rule->until, *m_anchor);
        // With several days in a period, "#n" could count days or periods. An end date is unambiguous.
        if (rule->weekdays.size() + rule->numbers.size() > 1) {
            if (const auto last = lastOccurrence(*rule, toOutputTime(*m_start, *m_anchor))) {
                rule->until = last;
                rule->count = 0;
            }
        }
        m_result.add(property.name, toText(*rule));
    }

    /// The parts are time, snooze, count and display text. An AALARM's sound is dropped: it is a file on the
    /// sender's device.
    Result<void> copyAlarm(const CardProperty& property) {
        const auto dateTime = calendarTimeOf(property);
        if (!dateTime)
            return fail(dateTime.error());
        CardProperty alarm{property.name, {toText(toOutputTime(*dateTime, property))}};
        for (std::size_t index = 1; index < property.parts.size(); ++index) {
            const std::string_view part = trimmed(property.parts[index]);
            if (index < 3 || property.name == "DALARM")
                alarm.setPart(index, std::string(part));
            else if (!part.empty())
                m_context.omissions.addDetail(property, part);
        }
        m_result.properties.push_back(std::move(alarm));
        return {};
    }

    /// The time of a relative trigger, which counts from the start or the end of the entry.
    Result<CalendarTime> triggerTime(const CardProperty& trigger, Duration triggerOffset) {
        if (toUpper(trigger.parameter("RELATED")) != "END")
            return addDuration(*m_anchor, triggerOffset);
        if (const CardProperty* end = m_entry.find(m_entry.name == "VTODO" ? "DUE" : "DTEND"))
            return addDuration(*end, triggerOffset);
        const Duration whole{std::chrono::days(m_start->kind == CalendarTimeKind::Date ? 1 : 0)};
        const Duration length = readDuration(m_entry.value("DURATION")).value_or(whole);
        return addDuration(*m_anchor, {triggerOffset.days + length.days, triggerOffset.time + length.time});
    }

    Result<void> convertAlarm(const Component& alarm) {
        const std::string action = toUpper(alarm.value("ACTION"));
        const CardProperty* trigger = alarm.find("TRIGGER");
        const auto absolute = parseCalendarTime(alarm.value("TRIGGER"));
        if (alarm.name != "VALARM" || !trigger || !isOneOf(action, {"DISPLAY", "AUDIO"}) ||
            (!absolute && !m_start)) {
            m_context.omissions.add(alarm);
            return {};
        }
        const auto triggerOffset = absolute ? Duration() : durationOf(*trigger);
        if (!triggerOffset)
            return fail(triggerOffset.error());
        const auto time =
            absolute ? toOutputTime(*absolute, *trigger) : triggerTime(*trigger, *triggerOffset);
        if (!time)
            return fail(time.error());
        CardProperty result{action == "AUDIO" ? "AALARM" : "DALARM", {toText(*time)}};
        if (readDuration(alarm.value("DURATION")) && parseDecimal(alarm.value("REPEAT"))) {
            result.setPart(1, toUpper(alarm.value("DURATION")));
            result.setPart(2, std::string(alarm.value("REPEAT")));
        }
        if (action == "DISPLAY" && alarm.value("DESCRIPTION") != m_entry.value("SUMMARY"))
            result.setPart(3, std::string(alarm.value("DESCRIPTION")));
        if (const CardProperty* sound = alarm.find("ATTACH"))
            m_context.omissions.add(*sound);
        m_result.properties.push_back(std::move(result));
        return {};
    }

    const Component& m_entry;
    CalendarContext& m_context;
    Component m_result;
    const CardProperty* m_anchor;         ///< The start, or else the due date.
    std::optional<CalendarTime> m_start;  ///< The anchor's time in its own zone.
    std::optional<std::chrono::seconds>
        m_localOffset;  ///< Set if the output stays in the anchor's local time.
    bool m_warnedOfZone = false;
};

}  // namespace

Result<std::vector<Component>> convertCalendar(const Component& calendar, const ZoneAlias& alias,
                                               Omissions& omissions, SkippedFaults& faults,
                                               Problems& problems) {
    // Each entry gets a copy of these, so their number must be bounded. A handset lists a few years.
    constexpr std::size_t kMaxShared = 32;
    constexpr std::size_t kMaxSharedLength = 200;
    Component calendarTemplate{"VCALENDAR", {{"VERSION", {"1.0"}}}};
    for (const CardProperty& property : calendar.properties) {
        if (isOneOf(property.name, {"TZ", "DAYLIGHT"}) && calendarTemplate.properties.size() <= kMaxShared &&
            property.source.size() <= kMaxSharedLength) {
            calendarTemplate.properties.push_back({property.name, property.parts});
        } else if (property.name != "VERSION") {
            omissions.add(property);
        }
    }
    CalendarContext context{TimeZones(calendar, alias), {}, omissions, faults, problems};
    for (const Component& child : calendar.children)
        if (const CardProperty* id = child.find("RECURRENCE-ID");
            id && !id->isBlank() && !child.value("UID").empty())
            context.moved.emplace(child.value("UID"), id);

    std::vector<Component> results;
    for (const Component& child : calendar.children) {
        if (isEventOrTodo(child)) {
            if (const auto done = EntryConverter(child, context).run(results.emplace_back(calendarTemplate));
                !done)
                return fail(done.error());
        } else if (child.name != "VTIMEZONE") {
            omissions.add(child);
        }
    }
    return results;
}

}  // namespace ems::card
