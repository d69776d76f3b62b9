#pragma once

#include "core/base/fields/field_reader.h"

namespace ems {

/// The sender's local time and zone (9.2.3.11). Its two-digit year is taken to lie in 1990 to 2089.
struct Timestamp {
    int year = 2000;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int zoneQuarters = 0;  ///< East of Greenwich, in quarters of an hour.

    /// False for values such as month 13, which the field can hold.
    bool isValid() const;
    bool operator==(const Timestamp&) const = default;
};

/// ISO 8601, such as "2026-03-14T15:09:26+01:00".
std::string toString(const Timestamp& time);

/// The reverse; seconds may be left out, and the zone may be "Z" or left out for UTC.
Result<Timestamp> parseTimestamp(std::string_view text);

void writeTimestamp(const Timestamp& time, Bytes& out);
Timestamp readTimestamp(FieldReader& in, const FieldSpec& spec);

/// A number below 100 in semi-octets (9.1.2.3).
constexpr std::uint8_t swappedDigits(int number) {
    return octet(number % 10 << 4 | number / 10);
}

int readSwappedDigits(FieldReader& in, const FieldSpec& spec);

constexpr FieldSpec kHourField{"hour", say("Field", "Hour"), "", 8};
constexpr FieldSpec kMinuteField{"minute", say("Field", "Minute"), "", 8};
constexpr FieldSpec kSecondField{"second", say("Field", "Second"), "", 8};

}  // namespace ems
