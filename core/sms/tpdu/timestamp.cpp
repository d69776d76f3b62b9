#include "core/sms/tpdu/timestamp.h"

#include "core/sms/tpdu/read_problems.h"

#include <chrono>
#include <cstdlib>

namespace ems {

namespace {

constexpr int kFirstYear = 1990;
constexpr int kMaxZoneQuarters = 79;
constexpr std::uint8_t kZoneSign = 0x08;
constexpr std::size_t kZoneColumn = 19;

constexpr ProblemKind kBadTime{
    "bad-time", Severity::Error, "9.2.3.11",
    say("Problem",
        "“%1” is not a time like 2026-03-14T15:09:26+01:00, in the years 1990 to 2089 and with a zone "
        "in quarters of an hour.")};

constexpr FieldSpec kYearField{"year", say("Field", "Year"), "", 8};
constexpr FieldSpec kMonthField{"month", say("Field", "Month"), "", 8};
constexpr FieldSpec kDayField{"day", say("Field", "Day"), "", 8};
constexpr FieldSpec kZoneField{"zone", say("Field", "Time zone"), "", 8};

/// A semi-octet that is no digit counts as 0 (9.2.3.11).
int fromSwappedDigits(unsigned value) {
    const auto digit = [](unsigned semiOctet) { return semiOctet > 9 ? 0 : static_cast<int>(semiOctet); };
    return digit(value & 0xF) * 10 + digit(value >> 4);
}

/// When inlined, the field's width is a constant.
[[gnu::always_inline]] inline int readTwoDigits(FieldReader& in, const FieldSpec& spec) {
    const int number = fromSwappedDigits(in.read(spec));
    in.annotate([number](Field& field) { field.value = std::int64_t{number}; });
    return number;
}

/// Takes `separator` and a number of `digits` digits off the front of `text`.
bool takeNumber(std::string_view& text, std::string_view separator, std::size_t digits, int& number) {
    if (!text.starts_with(separator))
        return false;
    const std::string_view field = text.substr(separator.size(), digits);
    if (field.size() != digits || field.find_first_not_of("0123456789") != std::string_view::npos)
        return false;
    number = std::stoi(std::string(field));
    text.remove_prefix(separator.size() + digits);
    return true;
}

std::optional<int> parseZone(std::string_view text) {
    if (text.empty() || text == "Z" || text == "z")
        return 0;
    const bool west = text.starts_with('-');
    int hours = 0;
    int minutes = 0;
    if (!takeNumber(text, west ? "-" : "+", 2, hours) || !takeNumber(text, ":", 2, minutes) || !text.empty())
        return std::nullopt;
    const int quarters = hours * 4 + minutes / 15;
    if (minutes % 15 != 0 || minutes >= 60 || quarters > kMaxZoneQuarters)
        return std::nullopt;
    return west ? -quarters : quarters;
}

}  // namespace

bool Timestamp::isValid() const {
    return (std::chrono::year(year) / month / day).ok() && hour < 24 && minute < 60 && second < 60;
}

std::string toString(const Timestamp& time) {
    std::string text = "YYYY-MM-DDThh:mm:ss+hh:mm";
    const auto put = [out = text.data()](std::size_t at, unsigned number) {
        out[at] = static_cast<char>('0' + number / 10 % 10);
        out[at + 1] = static_cast<char>('0' + number % 10);
    };
    put(0, time.year / 100);
    put(2, time.year);
    put(5, time.month);
    put(8, time.day);
    put(11, time.hour);
    put(14, time.minute);
    put(17, time.second);
    text[kZoneColumn] = time.zoneQuarters < 0 ? '-' : '+';
    put(20, std::abs(time.zoneQuarters) / 4);
    put(23, std::abs(time.zoneQuarters) % 4 * 15);
    return text;
}

Result<Timestamp> parseTimestamp(std::string_view text) {
    Timestamp time;
    std::string_view rest = text;
    const bool dated = takeNumber(rest, "", 4, time.year) && takeNumber(rest, "-", 2, time.month) &&
                       takeNumber(rest, "-", 2, time.day) &&
                       (takeNumber(rest, "T", 2, time.hour) || takeNumber(rest, " ", 2, time.hour)) &&
                       takeNumber(rest, ":", 2, time.minute);
    takeNumber(rest, ":", 2, time.second);
    const auto zone = parseZone(rest);
    if (!dated || !zone || time.year < kFirstYear || time.year >= kFirstYear + 100)
        return fail(kBadTime(text));
    time.zoneQuarters = *zone;
    return time;
}

void writeTimestamp(const Timestamp& time, Bytes& out) {
    for (const int number : {time.year % 100, time.month, time.day, time.hour, time.minute, time.second})
        out.push_back(swappedDigits(number));
    out.push_back(swappedDigits(std::abs(time.zoneQuarters)) | (time.zoneQuarters < 0 ? kZoneSign : 0));
}

int readSwappedDigits(FieldReader& in, const FieldSpec& spec) {
    return readTwoDigits(in, spec);
}

Timestamp readTimestamp(FieldReader& in, const FieldSpec& spec) {
    Timestamp time;
    const std::size_t start = in.position();
    {
        const FieldReader::Group group(in, spec);
        time.year = kFirstYear + (readTwoDigits(in, kYearField) + 100 - kFirstYear % 100) % 100;
        time.month = readTwoDigits(in, kMonthField);
        time.day = readTwoDigits(in, kDayField);
        time.hour = readTwoDigits(in, kHourField);
        time.minute = readTwoDigits(in, kMinuteField);
        time.second = readTwoDigits(in, kSecondField);
        const unsigned zone = in.read(kZoneField);
        time.zoneQuarters =
            fromSwappedDigits(zone & ~unsigned{kZoneSign}) * ((zone & kZoneSign) != 0 ? -1 : 1);
        in.annotate([&](Field& field) {
            field.value = std::int64_t{time.zoneQuarters};
            field.meaning = say("Field", "Quarters of an hour: UTC%1")(toString(time).substr(kZoneColumn));
        });
    }
    in.annotate([&](Field& field) { field.value = toString(time); });
    if (in.ok() && !time.isValid())
        in.report(problem::kImpossibleTime(toString(time)), {start, in.position() - start});
    return time;
}

}  // namespace ems
