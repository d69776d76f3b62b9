#include "core/content/vcard/rule.h"

#include "core/base/text/strings.h"

#include <algorithm>
#include <utility>

namespace ems::card {

namespace {

constexpr std::array<std::string_view, 6> kFrequencyCodes{"D", "W", "MP", "MD", "YM", "YD"};

/// "3", "3+" or "3-", up to `maximum`.
std::optional<int> readOrdinal(std::string_view word, int maximum) {
    const bool backwards = word.ends_with('-');
    const auto number =
        parseDecimal(word.substr(0, word.size() - (backwards || word.ends_with('+') ? 1 : 0)));
    if (!number || *number < 1 || *number > maximum)
        return std::nullopt;
    return backwards ? -*number : *number;
}

/// In "1+ 3+ MO TU" each position goes with each day.
struct WeekdayPositions {
    std::vector<int> values;
    bool used = false;
};

bool addWeekday(RecurrenceRule& rule, std::string_view word, WeekdayPositions& positions) {
    const auto day = static_cast<int>(std::ranges::find(kWeekdayCodes, word) - kWeekdayCodes.begin());
    if (day == std::ssize(kWeekdayCodes)) {
        const auto position = readOrdinal(word, 5);
        if (!position || rule.frequency == RecurrenceRule::Frequency::Weekly)
            return false;
        if (std::exchange(positions.used, false))
            positions.values.clear();
        positions.values.push_back(*position);
        return true;
    }
    if (rule.frequency == RecurrenceRule::Frequency::Weekly)
        positions.values = {0};
    for (const int position : positions.values)
        if (std::ranges::count(rule.weekdays, RecurrenceRule::Weekday{day, position}) == 0)
            rule.weekdays.push_back({day, position});
    positions.used = true;
    return !positions.values.empty();
}

bool addModifier(RecurrenceRule& rule, std::string_view word, WeekdayPositions& positions) {
    using enum RecurrenceRule::Frequency;
    std::optional<int> number;
    switch (rule.frequency) {
    case Daily: return false;
    case Weekly:
    case MonthlyByPosition: return addWeekday(rule, word, positions);
    case MonthlyByDay: number = word == "LD" ? -1 : readOrdinal(word, 31); break;
    case YearlyByMonth: number = readOrdinal(word, 12); break;
    case YearlyByDay: number = readOrdinal(word, 366); break;
    }
    if (!number || (*number < 0 && rule.frequency != MonthlyByDay))
        return false;
    rule.numbers.push_back(*number);
    return true;
}

}  // namespace

std::optional<RecurrenceRule> readRule(std::string_view text) {
    constexpr std::size_t kMaxRuleLength = 2000;
    const std::string upperText = text.size() > kMaxRuleLength ? std::string() : toUpper(text);
    const auto words = splitTrimmed(upperText, " \t");
    if (words.empty())
        return std::nullopt;
    const std::string_view code = words[0].substr(0, words[0].find_first_of("0123456789"));
    const auto known = std::ranges::find(kFrequencyCodes, code);
    const auto interval = parseDecimal(words[0].substr(code.size()));
    if (known == kFrequencyCodes.end() || interval.value_or(0) < 1)
        return std::nullopt;

    RecurrenceRule rule{static_cast<RecurrenceRule::Frequency>(known - kFrequencyCodes.begin()), *interval};
    std::optional<int> count;
    WeekdayPositions positions;
    for (const std::string_view word : std::span(words).subspan(1)) {
        if (const auto times = word.starts_with('#') ? parseDecimal(word.substr(1)) : std::nullopt)
            count = times;
        else if (const auto until = parseCalendarTime(word))
            rule.until = until;
        else if (!addModifier(rule, word, positions))
            return std::nullopt;
    }
    if (!positions.values.empty() && !positions.used)
        return std::nullopt;
    // With neither a count nor an end, a rule happens twice.
    rule.count = count.value_or(rule.until ? 0 : 2);
    return rule;
}

std::string toText(const RecurrenceRule& rule) {
    std::string text(kFrequencyCodes[static_cast<std::size_t>(rule.frequency)]);
    text += std::to_string(rule.interval);
    for (const auto& [day, position] : rule.weekdays) {
        if (position != 0)
            text += ' ' + std::to_string(std::abs(position)) + (position < 0 ? '-' : '+');
        text.append(" ").append(kWeekdayCodes[day]);
    }
    for (const int number : rule.numbers)
        text += number == -1 ? " LD" : ' ' + std::to_string(std::abs(number)) + (number < 0 ? "-" : "");
    if (rule.count > 0 || !rule.until)
        text += " #" + std::to_string(rule.count);
    return rule.until ? text + ' ' + toText(*rule.until) : text;
}

Phrase describe(const RecurrenceRule& rule) {
    using enum RecurrenceRule::Frequency;
    const auto every = [&rule](SourceText once, SourceText several) {
        return rule.interval == 1 ? once() : several(rule.interval);
    };
    switch (rule.frequency) {
    case Daily: return every(say("Card", "Daily"), sayN("Card", "Every %n day(s)"));
    case Weekly: return every(say("Card", "Weekly"), sayN("Card", "Every %n week(s)"));
    case MonthlyByPosition:
    case MonthlyByDay: return every(say("Card", "Monthly"), sayN("Card", "Every %n month(s)"));
    case YearlyByMonth:
    case YearlyByDay: break;
    }
    return every(say("Card", "Yearly"), sayN("Card", "Every %n year(s)"));
}

}  // namespace ems::card
