#pragma once

#include "core/sms/reassembly/assembly.h"

namespace ems {

/// Takes a PDU's concatenation from its "//SCK" text header, if it has no concatenation element.
void detectTextHeader(DecodedPdu& decoded);

/// Assembles a Nokia message, in place of the EMS steps. Returns false for any other message, and if the
/// payload does not match its port.
bool readNokiaMessage(AssemblyState& assembly);

}  // namespace ems
