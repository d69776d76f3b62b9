#pragma once

#include "core/sms/reassembly/assembly.h"

namespace ems {

/// Gives a PDU the concatenation of its "//SCK" text header, if that is all that it has.
void noteTextHeader(DecodedPdu& decoded);

/// The step of assembly for a Nokia message, which takes the place of those for EMS. False for any other
/// message, and for one whose payload is not what its port is for.
bool readSmartMessage(Assembly& assembly);

}  // namespace ems
