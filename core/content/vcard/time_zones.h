#pragma once

#include "core/content/vcard/calendar_time.h"

#include <map>

namespace ems::card {

/// Gives the IANA name for another name of a zone, such as that of Windows; or an empty one.
using ZoneAlias = std::function<std::string(std::string_view)>;

/// The zones that a calendar's TZID parameters name: its own VTIMEZONEs first, then those of the system.
class TimeZones {
public:
    /// `calendar` must outlive this.
    TimeZones(const Component& calendar, ZoneAlias alias);

    /// How far the zone is ahead of UTC when its clocks read `clock`. Nothing for an unknown zone.
    std::optional<std::chrono::seconds> offset(std::string_view id, std::chrono::local_seconds clock);

private:
    using OffsetAtUtc = std::function<std::chrono::seconds(std::chrono::local_seconds utc)>;
    OffsetAtUtc load(std::string_view id) const;

    std::map<std::string, const Component*> m_definitions;
    ZoneAlias m_alias;
    std::map<std::string, OffsetAtUtc, std::less<>> m_zones;
};

/// The UTC offset according to the TZ and DAYLIGHT properties of a vCalendar 1.0.
std::optional<std::chrono::seconds> declaredOffset(const Component& calendar,
                                                   std::chrono::local_seconds clock);

}  // namespace ems::card
