#pragma once

#include "core/base/problems/skipped_faults.h"
#include "core/content/vcard/component.h"

namespace ems::card {

/// The vCards and vCalendars in `octets`, of any version: at least one. Letter case, line ends and blank
/// lines do not matter. Attachments are not decoded: they have a source and no parts.
Result<std::vector<Component>> read(std::string_view octets, Problems& problems,
                                    OnFault onFault = OnFault::Refuse);

}  // namespace ems::card
