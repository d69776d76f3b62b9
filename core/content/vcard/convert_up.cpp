#include "core/base/bytes/bytes.h"
#include "core/content/vcard/convert.h"
#include "core/content/vcard/ical_rule.h"
#include "core/content/vcard/text.h"
#include "core/content/vcard/writer.h"

#include <algorithm>

namespace ems::card {

namespace {

constexpr ProblemKind kNoIcalForm{"card-no-icalendar-form", Severity::Warning, "",
                                  say("Card", "Left out “%1:%2”, which has no equivalent in iCalendar.")};
constexpr ProblemKind kZoneLeftOut{
    "card-zone-left-out", Severity::Warning, "",
    say("Card", "A repeating entry keeps its local time. Its offset from UTC, %1, is left out.")};

/// FNV-1a: saving the same entry again gives the same UID, so a calendar updates it instead of doubling it.
std::string fingerprintOf(std::string_view text) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const std::uint8_t each : asBytes(text))
        hash = (hash ^ each) * 0x100000001B3;
    std::string digits;
    for (int shift = 56; shift >= 0; shift -= 8)
        digits += toHex(octet(hash >> shift));
    return digits;
}

class EntryRaiser {
public:
    EntryRaiser(const Component& calendar, Problems& notes)
        : m_calendar(calendar), m_entry(calendar.children.front()), m_notes(notes),
          m_start(readMoment(m_entry.value(m_entry.find("DTSTART") ? "DTSTART" : "DUE"))),
          m_allDay(m_start && isAllDay(*m_start, readMoment(m_entry.value("DTEND")))),
          m_staysLocal(m_allDay || m_entry.find("RRULE")) {}

    void run(Component& result) {
        if (m_staysLocal && !m_allDay && m_start && m_start->kind == Moment::Kind::Local &&
            m_calendar.find("TZ"))
            m_notes.push_back(kZoneLeftOut(excerpt(m_calendar.value("TZ"))));
        for (const Property& property : m_entry.properties)
            if (!raise(property, result))
                m_notes.push_back(kNoIcalForm(property.name, excerpt(property.value())));
    }

private:
    Moment resolved(const Moment& moment) const {
        const auto offset = declaredOffset(m_calendar, moment.clock);
        if (!offset || moment.kind == Moment::Kind::Date)
            return moment;
        if (m_staysLocal && m_start && m_start->kind == Moment::Kind::Local)
            return moment.kind == Moment::Kind::Utc ? Moment{moment.clock + *offset} : moment;
        return moment.kind == Moment::Kind::Local ? Moment{moment.clock - *offset, Moment::Kind::Utc}
                                                  : moment;
    }

    bool raise(const Property& property, Component& result) const {
        const std::string& name = property.name;
        if (isOneOf(name, {"AALARM", "DALARM"}))
            return raiseAlarm(property, result);
        if (name == "RRULE")
            return raiseRule(property, result);
        if (name == "STATUS")
            return raiseStatus(property.value(), result);
        // RFC 5545 dropped EXRULE.
        if (name == "EXRULE" || (name == "PRIORITY" && numberOf(property.value()).value_or(10) > 9))
            return false;
        if (isOneOf(name, {"DTSTART", "DTEND", "DUE", "COMPLETED", "EXDATE", "RDATE"}))
            raiseTimes(property, result);
        else if (name == "TRANSP")
            result.add(name, property.value() == "0" ? "OPAQUE" : "TRANSPARENT");
        else
            result.properties.push_back({name, property.parts});
        return true;
    }

    void raiseTimes(const Property& property, Component& result) const {
        // An event that takes no time has no DTEND (RFC 5545 3.6.1).
        if (property.name == "DTEND" && property.value() == m_entry.value("DTSTART"))
            return;
        Property& times = result.properties.emplace_back(Property{property.name});
        if (m_allDay)
            times.parameters = {{"VALUE", "DATE"}};
        for (const std::string& part : property.parts) {
            Moment moment = resolved(*readMoment(part));
            if (m_allDay)
                moment = {moment.day() + std::chrono::days(property.name == "DTEND" ? 1 : 0),
                          Moment::Kind::Date};
            if (property.name == "COMPLETED")
                moment.kind = Moment::Kind::Utc;
            times.parts.push_back(toText(moment));
        }
    }

    bool raiseStatus(std::string_view status, Component& result) const {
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

    bool raiseRule(const Property& property, Component& result) const {
        auto rule = readRule(property.value());
        if (!rule || !m_start)
            return false;
        // RFC 5545 3.3.10 allows a count or an end, not both, and wants the end in the form of the start.
        if (rule->until) {
            const Moment until = resolved(*rule->until);
            rule->until = {until.kind == Moment::Kind::Date ? until.clock + kEndOfDay : until.clock,
                           m_allDay ? Moment::Kind::Date : m_start->kind};
            if (const auto last = lastOccurrence(*rule, *m_start); last && last->clock <= rule->until->clock)
                rule->until.reset();
        }
        // A rule counts from DTSTART, which a to-do need not have.
        if (!m_entry.find("DTSTART"))
            result.set("DTSTART", toText(*m_start));
        result.add("RRULE", toIcalText(*rule));
        return true;
    }

    bool raiseAlarm(const Property& property, Component& result) const {
        const Moment time = resolved(*readMoment(property.value()));
        Property trigger{"TRIGGER"};
        if (m_start && resolved(*m_start).kind == time.kind) {
            trigger.parts = {durationText(time.clock - resolved(*m_start).clock)};
            if (!m_entry.find("DTSTART"))
                trigger.parameters = {{"RELATED", "END"}};
        } else if (time.kind == Moment::Kind::Utc) {
            trigger = {"TRIGGER", {toText(time)}, {{"VALUE", "DATE-TIME"}}};
        } else {
            return false;
        }
        const bool shown = property.name == "DALARM";
        Component alarm{"VALARM", {{"ACTION", {shown ? "DISPLAY" : "AUDIO"}}, trigger}, {}, Dialect::Ietf};
        if (shown)
            alarm.add("DESCRIPTION",
                      std::string(property.part(3).empty() ? m_entry.value("SUMMARY") : property.part(3)));
        if (readDuration(property.part(1)) && numberOf(property.part(2))) {
            alarm.add("DURATION", upper(property.part(1)));
            alarm.add("REPEAT", std::string(property.part(2)));
        }
        result.children.push_back(std::move(alarm));
        return true;
    }

    const Component& m_calendar;
    const Component& m_entry;
    Problems& m_notes;
    std::optional<Moment> m_start;
    bool m_allDay;
    bool m_staysLocal;  ///< In UTC it would fall on other days, or at other hours in summer.
};

}  // namespace

Component convertUp(std::span<const Component> calendars, std::chrono::sys_seconds now, Problems& notes) {
    Component result{
        "VCALENDAR", {{"VERSION", {"2.0"}}, {"PRODID", {"-//EMS Composer//EN"}}}, {}, Dialect::Ietf};
    const Moment stamp{std::chrono::local_seconds(now.time_since_epoch()), Moment::Kind::Utc};
    std::map<std::string, int> twins;
    for (const Component& calendar : calendars) {
        Component entry{.name = calendar.children.front().name, .dialect = Dialect::Ietf};
        const std::string fingerprint = fingerprintOf(write(calendar));
        entry.add("UID", fingerprint + '-' + std::to_string(++twins[fingerprint]));
        entry.add("DTSTAMP", toText(stamp));
        EntryRaiser(calendar, notes).run(entry);
        result.children.push_back(std::move(entry));
    }
    return result;
}

}  // namespace ems::card
