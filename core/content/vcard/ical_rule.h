#pragma once

#include "core/content/vcard/rule.h"

/// The repeat rules and durations of iCalendar (RFC 5545 3.3.6, 3.3.10), read by libical.
namespace ems::card {

/// Nothing where the rule is faulty or vCalendar cannot say the same of an entry that begins at `start`.
std::optional<Rule> readIcalRule(std::string_view text, const Moment& start);

/// Ends by the rule's date where it has one, else by its count.
std::string toIcalText(const Rule& rule);

/// Where the count of a rule ends it. Nothing for more than 1000 times.
std::optional<Moment> lastOccurrence(Rule rule, const Moment& start);

/// A day is not always 24 hours, so days are kept apart.
struct Duration {
    std::chrono::days days{};
    std::chrono::seconds time{};
};

std::optional<Duration> readDuration(std::string_view text);
std::string durationText(std::chrono::seconds length);

}  // namespace ems::card
