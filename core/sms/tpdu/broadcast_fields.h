#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// Nothing where the page ends within its first six octets.
std::optional<Pdu> readPage(FieldReader& in, UserDataLayout& layout);

/// The coding scheme travels beside the string.
Pdu readUssdString(FieldReader& in, std::uint8_t dcs, UserDataLayout& layout);

}  // namespace ems
