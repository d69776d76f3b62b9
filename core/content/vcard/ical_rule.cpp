#include "core/content/vcard/ical_rule.h"

#include "core/base/text/strings.h"

#include <libical/ical.h>

#include <algorithm>

namespace ems::card {

namespace {

std::vector<int> listOf(std::span<const short> values) {
    return {values.begin(), std::ranges::find(values, ICAL_RECURRENCE_ARRAY_MAX)};
}

CalendarTime fromIcalTime(const icaltimetype& time, CalendarTime::Kind kind) {
    using namespace std::chrono;
    const local_days date(year(time.year) / time.month / time.day);
    return {date + hours(time.hour) + minutes(time.minute) + seconds(time.second), kind};
}

/// libical counts from Sunday, which is 1.
int fromMonday(icalrecurrencetype_weekday day) {
    return (day + 5) % 7;
}

/// The BY parts of a rule.
struct RecurrenceFilters {
    std::vector<RecurrenceRule::Weekday> weekdays;
    std::vector<int> monthDays;
    std::vector<int> months;
    std::vector<int> yearDays;

    bool everyWeek() const {
        return std::ranges::all_of(weekdays, [](RecurrenceRule::Weekday each) { return each.position == 0; });
    }
};

std::optional<RecurrenceFilters> filtersOf(const icalrecurrencetype& ical, const CalendarTime& start) {
    RecurrenceFilters filters{{}, listOf(ical.by_month_day), listOf(ical.by_month), listOf(ical.by_year_day)};
    for (const int code : listOf(ical.by_day))
        filters.weekdays.push_back({fromMonday(icalrecurrencetype_day_day_of_week(static_cast<short>(code))),
                                    icalrecurrencetype_day_position(static_cast<short>(code))});
    // Outlook writes "the second Tuesday" as a set of one day and a position in it.
    if (const auto positions = listOf(ical.by_set_pos); !positions.empty()) {
        if (positions.size() > 1 || filters.weekdays.size() != 1 || !filters.everyWeek())
            return std::nullopt;
        filters.weekdays[0].position = positions[0];
    }
    const std::chrono::hh_mm_ss time(start.timeOfDay());
    const auto onlyAt = [](std::span<const short> values, std::int64_t startValue) {
        return std::ranges::all_of(listOf(values), [startValue](int each) { return each == startValue; });
    };
    if (!listOf(ical.by_week_no).empty() || !onlyAt(ical.by_hour, time.hours().count()) ||
        !onlyAt(ical.by_minute, time.minutes().count()) || !onlyAt(ical.by_second, time.seconds().count()))
        return std::nullopt;
    return filters;
}

std::optional<RecurrenceRule> monthlyRule(const RecurrenceFilters& by, int interval) {
    using enum RecurrenceRule::Frequency;
    if (by.weekdays.empty())
        return RecurrenceRule{MonthlyByDay, interval, {}, by.monthDays};
    if (!by.monthDays.empty())
        return std::nullopt;
    if (by.everyWeek() && interval == 1)
        return RecurrenceRule{Weekly, 1, by.weekdays};
    return RecurrenceRule{MonthlyByPosition, interval, by.weekdays};
}

std::optional<RecurrenceRule> yearlyRule(const RecurrenceFilters& by, int interval,
                                         const CalendarTime& start) {
    using enum RecurrenceRule::Frequency;
    const bool namesDays = !by.weekdays.empty() || !by.monthDays.empty();
    if (!by.yearDays.empty())
        return namesDays || !by.months.empty()
                   ? std::nullopt
                   : std::optional(RecurrenceRule{YearlyByDay, interval, {}, by.yearDays});
    const auto only = [](const std::vector<int>& list, unsigned startValue) {
        return list.size() == 1 && list[0] == static_cast<int>(startValue);
    };
    if (!namesDays || (by.weekdays.empty() && !by.months.empty() &&
                       only(by.monthDays, static_cast<unsigned>(start.date().day()))))
        return RecurrenceRule{YearlyByMonth, interval, {}, by.months};
    // "The fourth Thursday of November" is the fourth Thursday of every twelfth month.
    if (only(by.months, static_cast<unsigned>(start.date().month())))
        return monthlyRule(by, 12 * interval);
    return std::nullopt;
}

/// vCalendar cannot name the first day of the week, which matters once weeks are skipped.
bool dependsOnWeekStart(const icalrecurrencetype& ical, const RecurrenceFilters& by) {
    const int first = ical.week_start == ICAL_NO_WEEKDAY ? 0 : fromMonday(ical.week_start);
    const auto early = std::ranges::count_if(
        by.weekdays, [first](RecurrenceRule::Weekday each) { return each.day < first; });
    return ical.interval > 1 && early > 0 && early < std::ssize(by.weekdays);
}

std::optional<RecurrenceRule> basicRuleOf(const icalrecurrencetype& ical, const RecurrenceFilters& by,
                                          const CalendarTime& start) {
    using enum RecurrenceRule::Frequency;
    if (ical.freq == ICAL_YEARLY_RECURRENCE)
        return yearlyRule(by, ical.interval, start);
    if (!by.months.empty() || !by.yearDays.empty())
        return std::nullopt;
    if (ical.freq == ICAL_MONTHLY_RECURRENCE)
        return monthlyRule(by, ical.interval);
    if (!by.monthDays.empty() || !by.everyWeek())
        return std::nullopt;
    if (ical.freq == ICAL_DAILY_RECURRENCE && by.weekdays.empty())
        return RecurrenceRule{Daily, ical.interval};
    if (ical.freq == ICAL_DAILY_RECURRENCE && ical.interval == 1)
        return RecurrenceRule{Weekly, 1, by.weekdays};
    if (ical.freq == ICAL_WEEKLY_RECURRENCE && !dependsOnWeekStart(ical, by))
        return RecurrenceRule{Weekly, ical.interval, by.weekdays};
    return std::nullopt;
}

}  // namespace

std::optional<RecurrenceRule> readIcalRule(std::string_view text, const CalendarTime& start) {
    const std::string upperText = toUpper(trimmed(text));
    // RSCALE (RFC 7529) counts in another calendar.
    if (upperText.contains("RSCALE"))
        return std::nullopt;
    const icalrecurrencetype ical = icalrecurrencetype_from_string(upperText.c_str());
    const auto filters = filtersOf(ical, start);
    auto rule = filters ? basicRuleOf(ical, *filters, start) : std::nullopt;
    if (!rule)
        return std::nullopt;
    rule->count = ical.count;
    for (const std::string_view part : splitTrimmed(upperText, ";")) {
        if (!part.starts_with("UNTIL="))
            continue;
        rule->until = parseCalendarTime(part.substr(part.find('=') + 1));
        if (!rule->until)
            return std::nullopt;
    }
    // A rule that fails this round trip is outside the ranges of vCalendar, such as a 20th Monday.
    return readRule(toText(*rule));
}

std::string toIcalText(const RecurrenceRule& rule) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kParts{{{"DAILY", ""},
                                                                                   {"WEEKLY", "BYDAY"},
                                                                                   {"MONTHLY", "BYDAY"},
                                                                                   {"MONTHLY", "BYMONTHDAY"},
                                                                                   {"YEARLY", "BYMONTH"},
                                                                                   {"YEARLY", "BYYEARDAY"}}};
    const auto& [frequency, filter] = kParts[static_cast<std::size_t>(rule.frequency)];
    std::vector<std::string> values;
    values.reserve(rule.weekdays.size() + rule.numbers.size());
    for (const auto& [day, position] : rule.weekdays)
        values.push_back(
            (position == 0 ? std::string() : std::to_string(position)).append(kWeekdayCodes[day]));
    for (const int number : rule.numbers)
        values.push_back(std::to_string(number));

    std::string text = "FREQ=" + std::string(frequency);
    if (rule.interval > 1)
        text += ";INTERVAL=" + std::to_string(rule.interval);
    if (!values.empty())
        text += ';' + std::string(filter) + '=' + joined(values, ",");
    if (rule.until)
        return text + ";UNTIL=" + toText(*rule.until);
    return rule.count > 0 ? text + ";COUNT=" + std::to_string(rule.count) : text;
}

std::optional<CalendarTime> lastOccurrence(RecurrenceRule rule, const CalendarTime& start) {
    constexpr int kMaxCounted = 1000;
    if (rule.count < 1 || rule.count > kMaxCounted)
        return std::nullopt;
    rule.until.reset();
    const std::unique_ptr<icalrecur_iterator, decltype(&icalrecur_iterator_free)> occurrences(
        icalrecur_iterator_new(icalrecurrencetype_from_string(toIcalText(rule).c_str()),
                               icaltime_from_string(toText(CalendarTime{start.wallClock}).c_str())),
        icalrecur_iterator_free);
    std::optional<CalendarTime> last;
    for (int done = 0; occurrences && done < rule.count; ++done) {
        const icaltimetype next = icalrecur_iterator_next(occurrences.get());
        if (icaltime_is_null_time(next))
            return std::nullopt;
        last = fromIcalTime(next, start.kind);
    }
    return last;
}

std::optional<Duration> readDuration(std::string_view text) {
    const std::string upperText = toUpper(trimmed(text));
    const icaldurationtype ical = icaldurationtype_from_string(upperText.c_str());
    if (!upperText.contains('P') || icaldurationtype_is_bad_duration(ical))
        return std::nullopt;
    using namespace std::chrono;
    const int sign = ical.is_neg ? -1 : 1;
    return Duration{sign * (weeks(ical.weeks) + days(ical.days)),
                    sign * (hours(ical.hours) + minutes(ical.minutes) + seconds(ical.seconds))};
}

std::string durationText(std::chrono::seconds length) {
    const std::int64_t size = std::abs(length.count());
    const std::string amount = size % 3600 == 0 ? std::to_string(size / 3600) + 'H'
                               : size % 60 == 0 ? std::to_string(size / 60) + 'M'
                                                : std::to_string(size) + 'S';
    return (length.count() < 0 ? "-PT" : "PT") + amount;
}

}  // namespace ems::card
