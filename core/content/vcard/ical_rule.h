#pragma once

#include "core/content/vcard/rule.h"

/// The repeat rules and durations of iCalendar (RFC 5545 3.3.6, 3.3.10), read by libical.
namespace ems::card {

/// Returns nothing if the rule is invalid, or has no vCalendar equivalent for an entry that begins at
/// `start`.
std::optional<RecurrenceRule> readIcalRule(std::string_view text, const CalendarTime& start);

/// Writes UNTIL if the rule has an end date, otherwise COUNT.
std::string toIcalText(const RecurrenceRule& rule);

/// The time of the last occurrence according to the rule's count. Returns nothing for a count above 1000.
std::optional<CalendarTime> lastOccurrence(RecurrenceRule rule, const CalendarTime& start);

/// A day is not always 24 hours, so days are kept apart.
struct Duration {
    std::chrono::days days{};
    std::chrono::seconds time{};
};

std::optional<Duration> readDuration(std::string_view text);
std::string durationText(std::chrono::seconds length);

}  // namespace ems::card
