#pragma once

#include "core/content/vcard/calendar_time.h"

#include <array>

namespace ems::card {

/// A repeat rule in the basic grammar of vCalendar 1.0.
struct RecurrenceRule {
    enum class Frequency : std::uint8_t {
        Daily,
        Weekly,
        MonthlyByPosition,
        MonthlyByDay,
        YearlyByMonth,
        YearlyByDay
    };

    struct Weekday {
        int day = 0;       ///< From 0, which is Monday.
        int position = 0;  ///< In its month: 1 is the first, -1 the last. 0 in a weekly rule.
        bool operator==(const Weekday&) const = default;
    };

    Frequency frequency = Frequency::Daily;
    int interval = 1;
    std::vector<Weekday> weekdays;
    std::vector<int> numbers;  ///< Days of the month (-1 is the last), months, or days of the year.
    int count = 0;             ///< 0 is no limit.
    std::optional<CalendarTime> until;
    bool operator==(const RecurrenceRule&) const = default;
};

constexpr std::array<std::string_view, 7> kWeekdayCodes{"MO", "TU", "WE", "TH", "FR", "SA", "SU"};

/// Such as "W2 MO FR #0". Nothing for the extended grammar, which nests rules and names times of day.
std::optional<RecurrenceRule> readRule(std::string_view text);
std::string toText(const RecurrenceRule& rule);

/// Such as "Every 2 weeks".
Phrase describe(const RecurrenceRule& rule);

}  // namespace ems::card
