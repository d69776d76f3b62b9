#include "core/content/vcard/calendar_time.h"

#include "core/base/text/strings.h"

#include <algorithm>

namespace ems::card {

namespace {

constexpr ProblemKind kBadDateTime{
    "card-bad-time", Severity::Error, "",
    say("Card", "“%2” in %1 is not a date and time. Write it like 20301231T235900.")};

/// "HH", "HHMM" or "HHMMSS", with or without colons.
std::optional<std::chrono::seconds> parseTimeOfDay(std::string_view text) {
    std::string digits(text);
    std::erase(digits, ':');
    if (digits.empty() || digits.size() > 6 || digits.size() % 2 != 0)
        return std::nullopt;
    digits.resize(6, '0');
    const auto number = parseDecimal(digits);
    // 240000 is the end of a day, and 60 a leap second.
    if (!number || *number > 240000 || *number / 100 % 100 > 59 || *number % 100 > 60)
        return std::nullopt;
    return std::chrono::seconds(*number / 10000 * 3600 + *number / 100 % 100 * 60 + *number % 100);
}

}  // namespace

std::optional<CalendarTime> parseCalendarTime(std::string_view text) {
    using namespace std::chrono;
    const std::string whole = toUpper(trimmed(text));
    const std::size_t mark = whole.find('T');
    std::string digits = whole.substr(0, mark);
    if (digits.size() == 10 && digits[4] == '-' && digits[7] == '-')
        std::erase(digits, '-');
    const auto number = digits.size() == 8 ? parseDecimal(digits) : std::nullopt;
    if (!number)
        return std::nullopt;
    const year_month_day date{year(*number / 10000), month(*number / 100 % 100), day(*number % 100)};
    if (!date.ok() || date.year() == year(0))
        return std::nullopt;
    if (mark == std::string::npos)
        return CalendarTime{local_days(date), CalendarTime::Kind::Date};

    const std::string_view rest = std::string_view(whole).substr(mark + 1);
    const std::size_t zone = std::min(rest.find_first_of("Z+-"), rest.size());
    const auto time = parseTimeOfDay(rest.substr(0, std::min(zone, rest.find('.'))));
    const auto offset =
        zone == rest.size() || rest.substr(zone) == "Z" ? seconds(0) : readOffset(rest.substr(zone));
    if (!time || !offset)
        return std::nullopt;
    return CalendarTime{local_days(date) + *time - *offset,
                        zone == rest.size() ? CalendarTime::Kind::Local : CalendarTime::Kind::Utc};
}

Result<CalendarTime> calendarTimeOf(const CardProperty& property, std::size_t part) {
    if (const auto dateTime = parseCalendarTime(property.part(part)))
        return *dateTime;
    return fail(kBadDateTime(property.name, excerpt(property.part(part))).at(property.place()));
}

std::string toText(const CalendarTime& dateTime) {
    using namespace std::chrono;
    const local_seconds first = local_days(year(1) / 1 / 1);
    const local_seconds last = local_days(year(10000) / 1 / 1) - seconds(1);
    const CalendarTime clamped{std::clamp(dateTime.wallClock, first, last)};
    const year_month_day date = clamped.date();
    std::string text = zeroPadded(static_cast<int>(date.year()), 4) +
                       zeroPadded(static_cast<unsigned>(date.month()), 2) +
                       zeroPadded(static_cast<unsigned>(date.day()), 2);
    if (dateTime.kind == CalendarTime::Kind::Date)
        return text;
    const std::int64_t time = clamped.timeOfDay().count();
    return text + 'T' + zeroPadded(time / 3600, 2) + zeroPadded(time / 60 % 60, 2) +
           zeroPadded(time % 60, 2) + (dateTime.kind == CalendarTime::Kind::Utc ? "Z" : "");
}

std::optional<std::chrono::seconds> readOffset(std::string_view text) {
    text = trimmed(text);
    const bool negative = text.starts_with('-');
    const auto size = parseTimeOfDay(text.substr(negative || text.starts_with('+') ? 1 : 0));
    return size && negative ? -*size : size;
}

std::string offsetText(std::chrono::seconds offset) {
    const std::int64_t minutes = std::abs(offset.count()) / 60;
    return (offset.count() < 0 ? '-' : '+') + zeroPadded(minutes / 60, 2) +
           (minutes % 60 == 0 ? "" : ':' + zeroPadded(minutes % 60, 2));
}

bool isAllDay(const CalendarTime& start, const std::optional<CalendarTime>& end) {
    return start.kind == CalendarTime::Kind::Date ||
           (start.kind == CalendarTime::Kind::Local && start.timeOfDay().count() == 0 && end &&
            end->kind == CalendarTime::Kind::Local && end->timeOfDay() >= kEndOfDay);
}

}  // namespace ems::card
