#include "core/content/vcard/time_zones.h"

#include "core/base/text/strings.h"

#include <libical/ical.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace ems::card {

namespace {

/// libical fills in its table of the system's zones as they are used.
std::mutex systemZonesMutex;

/// libical lists every change of a zone since its start, so a rule that fires often would never finish.
bool isYearlyChange(std::string_view rule) {
    return rule.contains("FREQ=YEARLY") && rule.find("FREQ=") == rule.rfind("FREQ=") &&
           std::ranges::count(rule, ',') < 7;
}

/// Only what the offsets depend on, in the form that libical expects.
std::optional<std::string> zoneText(const Component& definition) {
    constexpr std::size_t kMaxRules = 200;
    std::size_t rules = 0;
    std::string text = "BEGIN:VTIMEZONE\nTZID:zone\n";
    for (const Component& period : definition.children) {
        if (!isOneOf(period.name, {"STANDARD", "DAYLIGHT"}) || !parseCalendarTime(period.value("DTSTART")) ||
            !readOffset(period.value("TZOFFSETTO")))
            return std::nullopt;
        text += "BEGIN:" + period.name + '\n';
        for (const CardProperty& property : period.properties) {
            if (!isOneOf(property.name, {"DTSTART", "TZOFFSETFROM", "TZOFFSETTO", "RRULE", "RDATE"}))
                continue;
            for (const std::string& part : property.parts) {
                const std::string value = toUpper(trimmed(part));
                if (value.contains('\n') ||
                    (property.name == "RRULE" && (!isYearlyChange(value) || ++rules > kMaxRules)))
                    return std::nullopt;
                text += property.name + ':' + value + '\n';
            }
        }
        text += "END:" + period.name + '\n';
    }
    return definition.children.empty() ? std::nullopt : std::optional(text + "END:VTIMEZONE\n");
}

std::shared_ptr<icaltimezone> definedZone(const Component& definition) {
    const auto text = zoneText(definition);
    icalcomponent* component = text ? icalcomponent_new_from_string(text->c_str()) : nullptr;
    if (!component)
        return nullptr;
    std::shared_ptr<icaltimezone> zone(icaltimezone_new(),
                                       [](icaltimezone* each) { icaltimezone_free(each, 1); });
    if (icalcomponent_count_errors(component) == 0 && icaltimezone_set_component(zone.get(), component))
        return zone;
    icalcomponent_free(component);
    return nullptr;
}

std::shared_ptr<icaltimezone> systemZone(const std::string& name) {
    // The name becomes a path, and must stay within the folder of zones.
    if (name.empty() || name.contains('.') || name.starts_with('/'))
        return nullptr;
    icaltimezone* zone = icaltimezone_get_builtin_timezone(name.c_str());
    return zone ? std::shared_ptr<icaltimezone>(zone, [](icaltimezone*) {}) : nullptr;
}

}  // namespace

TimeZones::TimeZones(const Component& calendar, ZoneAlias alias) : m_alias(std::move(alias)) {
    for (const Component& child : calendar.children)
        if (child.name == "VTIMEZONE")
            m_definitions.emplace(toUpper(child.value("TZID")), &child);
}

TimeZones::OffsetAtUtc TimeZones::load(std::string_view id) const {
    const auto definition = m_definitions.find(toUpper(id));
    auto rules = definition == m_definitions.end() ? nullptr : definedZone(*definition->second);
    if (!rules)
        rules = systemZone(std::string(id));
    if (!rules && m_alias)
        rules = systemZone(m_alias(id));
    if (!rules)
        return nullptr;
    return [rules](std::chrono::local_seconds utc) {
        icaltimetype time = icaltime_from_string(toText(CalendarTime{utc}).c_str());
        return std::chrono::seconds(icaltimezone_get_utc_offset_of_utc_time(rules.get(), &time, nullptr));
    };
}

std::optional<std::chrono::seconds> TimeZones::offset(std::string_view id, std::chrono::local_seconds clock) {
    const std::scoped_lock lock(systemZonesMutex);
    auto found = m_zones.find(id);
    if (found == m_zones.end())
        found = m_zones.emplace(id, load(id)).first;
    if (!found->second)
        return std::nullopt;
    // A time that a change of the clocks skips or repeats has the offset from before it (RFC 5545 3.3.5).
    const OffsetAtUtc& at = found->second;
    const auto before = at(clock - std::chrono::days(1));
    const auto after = at(clock - before);
    return at(clock - after) == after ? after : before;
}

std::optional<std::chrono::seconds> declaredOffset(const Component& calendar,
                                                   std::chrono::local_seconds clock) {
    const auto standard = readOffset(calendar.value("TZ"));
    if (!standard)
        return std::nullopt;
    for (const CardProperty& daylight : calendar.properties) {
        if (daylight.name != "DAYLIGHT" || toUpper(trimmed(daylight.value())) != "TRUE")
            continue;
        const auto offset = readOffset(daylight.part(1));
        const auto begin = parseCalendarTime(daylight.part(2));
        const auto end = parseCalendarTime(daylight.part(3));
        if (!offset || !begin || !end)
            continue;
        const auto toWallClock = [](const CalendarTime& dateTime, std::chrono::seconds ahead) {
            return dateTime.kind == CalendarTime::Kind::Utc ? dateTime.wallClock + ahead : dateTime.wallClock;
        };
        const bool begun = clock >= toWallClock(*begin, *standard);
        const bool ended = clock >= toWallClock(*end, *offset);
        // In the southern hemisphere, daylight saving time ends earlier in the year than it begins.
        if (begin->wallClock < end->wallClock ? begun && !ended : begun || !ended)
            return offset;
    }
    return standard;
}

}  // namespace ems::card
