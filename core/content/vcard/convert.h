#pragma once

#include "core/base/problems/skipped_faults.h"
#include "core/content/vcard/omissions.h"
#include "core/content/vcard/time_zones.h"

namespace ems::card {

/// Returns one vCard 2.1 or vCalendar 1.0 for each contact, event and to-do in `octets`, and at least one.
/// Omissions are reported in `problems`.
Result<std::vector<Component>> convertToVersit(std::string_view octets, Problems& problems,
                                               const ZoneAlias& alias = {},
                                               OnFault onFault = OnFault::Refuse);

/// One iCalendar 2.0 with the entries of `calendars`, which come from convertToVersit(). `now` is their
/// DTSTAMP.
Component convertToICalendar(std::span<const Component> calendars, std::chrono::sys_seconds now,
                             Problems& problems);

/// One short vCalendar 1.0 for each event and to-do of a vCalendar or an iCalendar.
Result<std::vector<Component>> convertCalendar(const Component& calendar, const ZoneAlias& alias,
                                               Omissions& omissions, SkippedFaults& faults,
                                               Problems& problems);

}  // namespace ems::card
