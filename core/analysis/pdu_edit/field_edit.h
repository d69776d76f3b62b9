#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Changes the value of a field in a PDU. `field` must belong to the PDU's own field tree, and must not be an
/// expanded field.
namespace ems {

/// The initial text for editing: a number, an address, a time, text or hex. Returns nothing if the field
/// cannot be edited as text.
std::optional<std::string> editableText(const DecodedPdu& pdu, const Field& field);

/// Returns the PDU's octets with the field set to `text`. Editing an address or the message text updates its
/// length field. No other length is corrected, since the user may want a wrong one.
Result<Bytes> withFieldValue(const DecodedPdu& pdu, const Field& field, std::string_view text);

}  // namespace ems
