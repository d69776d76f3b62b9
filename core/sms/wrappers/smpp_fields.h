#pragma once

#include "core/sms/wrappers/smpp.h"
#include "core/sms/wrappers/wrapper_reader.h"

namespace ems {

/// Accepts several PDUs in a row.
WrapperShape smppShapeOf(ByteSpan octets);

/// Reads one PDU, and gives the reader the message that a service centre would make of it. Returns SMPP's own
/// fields, unless a fault in their lengths leaves some in doubt.
std::optional<SmppMessage> readSmppFields(const WrapperReader& reader);

}  // namespace ems
