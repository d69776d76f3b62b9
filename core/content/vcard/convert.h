#pragma once

#include "core/content/vcard/time_zones.h"

namespace ems::card {

/// One vCard 2.1 or vCalendar 1.0 for each contact, event and to-do in `octets`: at least one.
/// `notes` says what was left out.
Result<std::vector<Component>> convertDown(std::string_view octets, Problems& notes,
                                           const ZoneAlias& alias = {});

/// One iCalendar 2.0 with the entries of `calendars`, which come from convertDown(). `now` is their DTSTAMP.
Component convertUp(std::span<const Component> calendars, std::chrono::sys_seconds now, Problems& notes);

}  // namespace ems::card
