#include "core/base/bytes/bytes.h"
#include "core/base/bytes/hash.h"
#include "core/base/text/strings.h"
#include "core/content/vcard/convert.h"
#include "core/content/vcard/ical_rule.h"
#include "core/content/vcard/writer.h"

namespace ems::card {

namespace {

constexpr ProblemKind kNoIcalForm{"card-no-icalendar-form", Severity::Warning, "",
                                  say("Card", "Left out “%1:%2”, which has no equivalent in iCalendar.")};
constexpr ProblemKind kZoneOmitted{
    "card-zone-left-out", Severity::Warning, "",
    say("Card", "A repeating entry keeps its local time. Its offset from UTC, %1, is left out.")};

class IcalEntryConverter {
public:
    IcalEntryConverter(const Component& calendar, Problems& problems)
        : m_calendar(calendar), m_entry(calendar.children.front()), m_problems(problems),
          m_start(parseCalendarTime(m_entry.value(m_entry.find("DTSTART") ? "DTSTART" : "DUE"))),
          m_allDay(m_start && isAllDay(*m_start, parseCalendarTime(m_entry.value("DTEND")))),
          m_staysLocal(m_allDay || m_entry.find("RRULE")) {}

    void run(Component& result) {
        if (m_staysLocal && !m_allDay && m_start && m_start->kind == CalendarTime::Kind::Local &&
            m_calendar.find("TZ"))
            m_problems.push_back(kZoneOmitted(excerpt(m_calendar.value("TZ"))));
        for (const CardProperty& property : m_entry.properties)
            if (!convertProperty(property, result))
                m_problems.push_back(kNoIcalForm(property.name, excerpt(property.value())));
    }

private:
    CalendarTime resolved(const CalendarTime& dateTime) const {
        const auto offset = declaredOffset(m_calendar, dateTime.wallClock);
        if (!offset || dateTime.kind == CalendarTime::Kind::Date)
            return dateTime;
        if (m_staysLocal && m_start && m_start->kind == CalendarTime::Kind::Local)
            return dateTime.kind == CalendarTime::Kind::Utc ? CalendarTime{dateTime.wallClock + *offset}
                                                            : dateTime;
        return dateTime.kind == CalendarTime::Kind::Local
                   ? CalendarTime{dateTime.wallClock - *offset, CalendarTime::Kind::Utc}
                   : dateTime;
    }

    bool convertProperty(const CardProperty& property, Component& result) const {
        const std::string& name = property.name;
        if (isOneOf(name, {"AALARM", "DALARM"}))
            return convertAlarm(property, result);
        if (name == "RRULE")
            return convertRule(property, result);
        if (name == "STATUS")
            return convertStatus(property.value(), result);
        // RFC 5545 dropped EXRULE.
        if (name == "EXRULE" || (name == "PRIORITY" && parseDecimal(property.value()).value_or(10) > 9))
            return false;
        if (isOneOf(name, {"DTSTART", "DTEND", "DUE", "COMPLETED", "EXDATE", "RDATE"}))
            convertTimes(property, result);
        else if (name == "TRANSP")
            result.add(name, property.value() == "0" ? "OPAQUE" : "TRANSPARENT");
        else
            result.properties.push_back({name, property.parts});
        return true;
    }

    void convertTimes(const CardProperty& property, Component& result) const {
        // An event that takes no time has no DTEND (RFC 5545 3.6.1).
        if (property.name == "DTEND" && property.value() == m_entry.value("DTSTART"))
            return;
        CardProperty& times = result.properties.emplace_back(CardProperty{property.name});
        if (m_allDay)
            times.parameters = {{"VALUE", "DATE"}};
        for (const std::string& part : property.parts) {
            CalendarTime dateTime = resolved(*parseCalendarTime(part));
            if (m_allDay)
                dateTime = {dateTime.day() + std::chrono::days(property.name == "DTEND" ? 1 : 0),
                            CalendarTime::Kind::Date};
            if (property.name == "COMPLETED")
                dateTime.kind = CalendarTime::Kind::Utc;
            times.parts.push_back(toText(dateTime));
        }
    }

    bool convertStatus(std::string_view status, Component& result) const {
        const bool todo = m_entry.name == "VTODO";
        if (status == "DECLINED")
            result.add("STATUS", "CANCELLED");
        else if (status == "ACCEPTED" || status == "CONFIRMED")
            result.add("STATUS", todo ? "IN-PROCESS" : "CONFIRMED");
        else if (status == "NEEDS ACTION" && todo)
            result.add("STATUS", "NEEDS-ACTION");
        else if (status == (todo ? "COMPLETED" : "TENTATIVE"))
            result.add("STATUS", std::string(status));
        else
            return false;
        return true;
    }

    bool convertRule(const CardProperty& property, Component& result) const {
        auto rule = readRule(property.value());
        if (!rule || !m_start)
            return false;
        // RFC 5545 3.3.10 allows a count or an end, not both, and wants the end in the form of the start.
        if (rule->until) {
            const CalendarTime until = resolved(*rule->until);
            rule->until = {until.kind == CalendarTime::Kind::Date ? until.wallClock + kEndOfDay
                                                                  : until.wallClock,
                           m_allDay ? CalendarTime::Kind::Date : m_start->kind};
            if (const auto last = lastOccurrence(*rule, *m_start);
                last && last->wallClock <= rule->until->wallClock)
                rule->until.reset();
        }
        // A rule counts from DTSTART, which a to-do need not have.
        if (!m_entry.find("DTSTART"))
            result.set("DTSTART", toText(*m_start));
        result.add("RRULE", toIcalText(*rule));
        return true;
    }

    bool convertAlarm(const CardProperty& property, Component& result) const {
        const CalendarTime time = resolved(*parseCalendarTime(property.value()));
        CardProperty trigger{"TRIGGER"};
        if (m_start && resolved(*m_start).kind == time.kind) {
            trigger.parts = {durationText(time.wallClock - resolved(*m_start).wallClock)};
            if (!m_entry.find("DTSTART"))
                trigger.parameters = {{"RELATED", "END"}};
        } else if (time.kind == CalendarTime::Kind::Utc) {
            trigger = {"TRIGGER", {toText(time)}, {{"VALUE", "DATE-TIME"}}};
        } else {
            return false;
        }
        const bool shown = property.name == "DALARM";
        Component alarm{"VALARM", {{"ACTION", {shown ? "DISPLAY" : "AUDIO"}}, trigger}, {}, Dialect::Ietf};
        if (shown)
            alarm.add("DESCRIPTION",
                      std::string(property.part(3).empty() ? m_entry.value("SUMMARY") : property.part(3)));
        if (readDuration(property.part(1)) && parseDecimal(property.part(2))) {
            alarm.add("DURATION", toUpper(property.part(1)));
            alarm.add("REPEAT", std::string(property.part(2)));
        }
        result.children.push_back(std::move(alarm));
        return true;
    }

    const Component& m_calendar;
    const Component& m_entry;
    Problems& m_problems;
    std::optional<CalendarTime> m_start;
    bool m_allDay;
    bool m_staysLocal;  ///< In UTC it would fall on other days, or at other hours in summer.
};

}  // namespace

Component convertToICalendar(std::span<const Component> calendars, std::chrono::sys_seconds now,
                             Problems& problems) {
    Component result{
        "VCALENDAR", {{"VERSION", {"2.0"}}, {"PRODID", {"-//EMS Composer//EN"}}}, {}, Dialect::Ietf};
    const CalendarTime stamp{std::chrono::local_seconds(now.time_since_epoch()), CalendarTime::Kind::Utc};
    std::map<std::string, int> duplicateCounts;
    for (const Component& calendar : calendars) {
        Component entry{.name = calendar.children.front().name, .dialect = Dialect::Ietf};
        // Saving the same entry again gives the same UID, so a calendar updates it instead of doubling it.
        const std::string fingerprint = hexHashOf(asBytes(write(calendar)));
        entry.add("UID", fingerprint + '-' + std::to_string(++duplicateCounts[fingerprint]));
        entry.add("DTSTAMP", toText(stamp));
        IcalEntryConverter(calendar, problems).run(entry);
        result.children.push_back(std::move(entry));
    }
    return result;
}

}  // namespace ems::card
