#pragma once

#include "core/base/fields/field_reader.h"

namespace ems {

/// What a TP-PID means (9.2.3.9).
Phrase protocolName(unsigned pid);

/// A handset treats reserved values as 0.
bool isReservedProtocol(unsigned pid);

/// All that a TP-DCS means, such as "UCS-2; Class 0: flash, shown at once".
Phrase codingSchemeName(unsigned dcs);

/// The same for the coding scheme of a page or a USSD string.
Phrase cbsSchemeName(unsigned dcs);

std::uint8_t readPid(FieldReader& in);
std::uint8_t readDcs(FieldReader& in);
std::uint8_t readCbsDcs(FieldReader& in);

}  // namespace ems
