#pragma once

#include "core/content/vcard/component.h"

#include <chrono>

namespace ems::card {

/// A date, or a date and time, as a calendar writes it.
struct CalendarTime {
    enum class Kind : std::uint8_t {
        Date,
        Local,  ///< Floating: in the reader's time zone.
        Utc,
    };

    std::chrono::local_seconds wallClock;  ///< Midnight for a date.
    Kind kind = Kind::Local;

    std::chrono::local_days day() const { return std::chrono::floor<std::chrono::days>(wallClock); }
    std::chrono::year_month_day date() const { return std::chrono::year_month_day(day()); }
    std::chrono::seconds timeOfDay() const { return wallClock - day(); }
    CalendarTime operator+(std::chrono::seconds later) const { return {wallClock + later, kind}; }
    bool operator==(const CalendarTime&) const = default;
};

/// vCalendar has no dates without a time. Handsets end a whole day at this time.
constexpr std::chrono::seconds kEndOfDay = std::chrono::hours(23) + std::chrono::minutes(59);

/// ISO 8601, with or without dashes and colons. A time with an offset is turned into UTC.
std::optional<CalendarTime> parseCalendarTime(std::string_view text);

/// Parses one part of a property as a time. An error has the property's line and column.
Result<CalendarTime> calendarTimeOf(const CardProperty& property, std::size_t part = 0);

/// Such as "20130610T160000Z". Years are held to four digits.
std::string toText(const CalendarTime& dateTime);

/// Such as "+01", "-0530" or "+05:30".
std::optional<std::chrono::seconds> readOffset(std::string_view text);
std::string offsetText(std::chrono::seconds offset);

/// Whether an event runs from the start of a local day to the end of one.
bool isAllDay(const CalendarTime& start, const std::optional<CalendarTime>& end);

}  // namespace ems::card
