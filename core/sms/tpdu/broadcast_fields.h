#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// Returns nothing if the page ends within its first six octets.
std::optional<Pdu> readPage(FieldReader& in, UserDataLayout& layout);

/// The coding scheme is not part of the string, so the caller supplies it.
Pdu readUssdString(FieldReader& in, std::uint8_t dcs, UserDataLayout& layout);

}  // namespace ems
