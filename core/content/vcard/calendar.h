#pragma once

#include "core/content/vcard/omissions.h"
#include "core/content/vcard/time_zones.h"

namespace ems::card {

/// One short vCalendar 1.0 for each event and to-do of a vCalendar or an iCalendar.
Result<std::vector<Component>> convertCalendar(const Component& calendar, const ZoneAlias& alias,
                                               Omissions& omissions, Problems& problems);

}  // namespace ems::card
