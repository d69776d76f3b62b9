#include "core/content/vcard/ical_rule.h"

#include "core/content/vcard/text.h"

#include <libical/ical.h>

#include <algorithm>

namespace ems::card {

namespace {

std::vector<int> listOf(std::span<const short> values) {
    return {values.begin(), std::ranges::find(values, ICAL_RECURRENCE_ARRAY_MAX)};
}

Moment momentFrom(const icaltimetype& time, Moment::Kind kind) {
    using namespace std::chrono;
    const local_days date(year(time.year) / time.month / time.day);
    return {date + hours(time.hour) + minutes(time.minute) + seconds(time.second), kind};
}

/// libical counts from Sunday, which is 1.
int fromMonday(icalrecurrencetype_weekday day) {
    return (day + 5) % 7;
}

/// The BY parts of a rule.
struct Filters {
    std::vector<Rule::Weekday> weekdays;
    std::vector<int> monthDays;
    std::vector<int> months;
    std::vector<int> yearDays;

    bool everyWeek() const {
        return std::ranges::all_of(weekdays, [](Rule::Weekday each) { return each.position == 0; });
    }
};

std::optional<Filters> filtersOf(const icalrecurrencetype& given, const Moment& start) {
    Filters filters{{}, listOf(given.by_month_day), listOf(given.by_month), listOf(given.by_year_day)};
    for (const int code : listOf(given.by_day))
        filters.weekdays.push_back({fromMonday(icalrecurrencetype_day_day_of_week(static_cast<short>(code))),
                                    icalrecurrencetype_day_position(static_cast<short>(code))});
    // Outlook writes "the second Tuesday" as a set of one day and a position in it.
    if (const auto positions = listOf(given.by_set_pos); !positions.empty()) {
        if (positions.size() > 1 || filters.weekdays.size() != 1 || !filters.everyWeek())
            return std::nullopt;
        filters.weekdays[0].position = positions[0];
    }
    const std::chrono::hh_mm_ss time(start.timeOfDay());
    const auto onlyAt = [](std::span<const short> values, std::int64_t own) {
        return std::ranges::all_of(listOf(values), [own](int each) { return each == own; });
    };
    if (!listOf(given.by_week_no).empty() || !onlyAt(given.by_hour, time.hours().count()) ||
        !onlyAt(given.by_minute, time.minutes().count()) || !onlyAt(given.by_second, time.seconds().count()))
        return std::nullopt;
    return filters;
}

std::optional<Rule> monthlyRule(const Filters& by, int interval) {
    using enum Rule::Frequency;
    if (by.weekdays.empty())
        return Rule{MonthlyByDay, interval, {}, by.monthDays};
    if (!by.monthDays.empty())
        return std::nullopt;
    if (by.everyWeek() && interval == 1)
        return Rule{Weekly, 1, by.weekdays};
    return Rule{MonthlyByPosition, interval, by.weekdays};
}

std::optional<Rule> yearlyRule(const Filters& by, int interval, const Moment& start) {
    using enum Rule::Frequency;
    const bool namesDays = !by.weekdays.empty() || !by.monthDays.empty();
    if (!by.yearDays.empty())
        return namesDays || !by.months.empty() ? std::nullopt
                                               : std::optional(Rule{YearlyByDay, interval, {}, by.yearDays});
    const auto only = [](const std::vector<int>& list, unsigned own) {
        return list.size() == 1 && list[0] == static_cast<int>(own);
    };
    if (!namesDays || (by.weekdays.empty() && !by.months.empty() &&
                       only(by.monthDays, static_cast<unsigned>(start.date().day()))))
        return Rule{YearlyByMonth, interval, {}, by.months};
    // "The fourth Thursday of November" is the fourth Thursday of every twelfth month.
    if (only(by.months, static_cast<unsigned>(start.date().month())))
        return monthlyRule(by, 12 * interval);
    return std::nullopt;
}

/// vCalendar cannot name the first day of the week, which matters once weeks are skipped.
bool dependsOnWeekStart(const icalrecurrencetype& given, const Filters& by) {
    const int first = given.week_start == ICAL_NO_WEEKDAY ? 0 : fromMonday(given.week_start);
    const auto early =
        std::ranges::count_if(by.weekdays, [first](Rule::Weekday each) { return each.day < first; });
    return given.interval > 1 && early > 0 && early < std::ssize(by.weekdays);
}

std::optional<Rule> patternOf(const icalrecurrencetype& given, const Filters& by, const Moment& start) {
    using enum Rule::Frequency;
    if (given.freq == ICAL_YEARLY_RECURRENCE)
        return yearlyRule(by, given.interval, start);
    if (!by.months.empty() || !by.yearDays.empty())
        return std::nullopt;
    if (given.freq == ICAL_MONTHLY_RECURRENCE)
        return monthlyRule(by, given.interval);
    if (!by.monthDays.empty() || !by.everyWeek())
        return std::nullopt;
    if (given.freq == ICAL_DAILY_RECURRENCE && by.weekdays.empty())
        return Rule{Daily, given.interval};
    if (given.freq == ICAL_DAILY_RECURRENCE && given.interval == 1)
        return Rule{Weekly, 1, by.weekdays};
    if (given.freq == ICAL_WEEKLY_RECURRENCE && !dependsOnWeekStart(given, by))
        return Rule{Weekly, given.interval, by.weekdays};
    return std::nullopt;
}

}  // namespace

std::optional<Rule> readIcalRule(std::string_view text, const Moment& start) {
    const std::string capitals = upper(trimmed(text));
    // RSCALE (RFC 7529) counts in another calendar.
    if (capitals.contains("RSCALE"))
        return std::nullopt;
    const icalrecurrencetype given = icalrecurrencetype_from_string(capitals.c_str());
    const auto filters = filtersOf(given, start);
    auto rule = filters ? patternOf(given, *filters, start) : std::nullopt;
    if (!rule)
        return std::nullopt;
    rule->count = given.count;
    for (const std::string_view part : piecesOf(capitals, ";")) {
        if (!part.starts_with("UNTIL="))
            continue;
        rule->until = readMoment(part.substr(part.find('=') + 1));
        if (!rule->until)
            return std::nullopt;
    }
    // What does not read back is beyond the ranges of vCalendar, such as a 20th Monday.
    return readRule(toText(*rule));
}

std::string toIcalText(const Rule& rule) {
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

std::optional<Moment> lastOccurrence(Rule rule, const Moment& start) {
    constexpr int kMostCounted = 1000;
    if (rule.count < 1 || rule.count > kMostCounted)
        return std::nullopt;
    rule.until.reset();
    const std::unique_ptr<icalrecur_iterator, decltype(&icalrecur_iterator_free)> occurrences(
        icalrecur_iterator_new(icalrecurrencetype_from_string(toIcalText(rule).c_str()),
                               icaltime_from_string(toText(Moment{start.clock}).c_str())),
        icalrecur_iterator_free);
    std::optional<Moment> last;
    for (int done = 0; occurrences && done < rule.count; ++done) {
        const icaltimetype next = icalrecur_iterator_next(occurrences.get());
        if (icaltime_is_null_time(next))
            return std::nullopt;
        last = momentFrom(next, start.kind);
    }
    return last;
}

std::optional<Duration> readDuration(std::string_view text) {
    const std::string capitals = upper(trimmed(text));
    const icaldurationtype given = icaldurationtype_from_string(capitals.c_str());
    if (!capitals.contains('P') || icaldurationtype_is_bad_duration(given))
        return std::nullopt;
    using namespace std::chrono;
    const int sign = given.is_neg ? -1 : 1;
    return Duration{sign * (weeks(given.weeks) + days(given.days)),
                    sign * (hours(given.hours) + minutes(given.minutes) + seconds(given.seconds))};
}

std::string durationText(std::chrono::seconds length) {
    const std::int64_t size = std::abs(length.count());
    const std::string amount = size % 3600 == 0 ? std::to_string(size / 3600) + 'H'
                               : size % 60 == 0 ? std::to_string(size / 60) + 'M'
                                                : std::to_string(size) + 'S';
    return (length.count() < 0 ? "-PT" : "PT") + amount;
}

}  // namespace ems::card
