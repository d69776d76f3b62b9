#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Giving a field of a PDU another value. `field` must be of the PDU's own tree, and not of what was
/// expanded.
namespace ems {

/// What the user starts from: a number, an address, a time, text or hex. Nothing for a field that cannot be
/// typed.
std::optional<std::string> editableText(const DecodedPdu& pdu, const Field& field);

/// The octets with `text` as the field's value. An address and the text bring their own length with them; no
/// other length is mended, since a wrong one may be what is wanted.
Result<Bytes> withFieldValue(const DecodedPdu& pdu, const Field& field, std::string_view text);

}  // namespace ems
