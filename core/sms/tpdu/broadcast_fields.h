#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// Returns nothing if the page ends within its first six octets.
std::optional<Pdu> readPage(FieldReader& in, UserDataLayout& layout);

// The fields that the other forms of a broadcast share with a page.
std::uint16_t readSerialNumber(FieldReader& in);
std::uint16_t readMessageIdentifier(FieldReader& in);

/// Reads all that is left as the content of a page whose length is known, so that 8-bit data has no padding.
/// `pdu` must have its page numbers and its coding scheme.
void readCountedContent(FieldReader& in, Pdu& pdu, UserDataLayout& layout);

/// The coding scheme is not part of the string, so the caller supplies it.
Pdu readUssdString(FieldReader& in, std::uint8_t dcs, UserDataLayout& layout);

}  // namespace ems
