#pragma once

#include "core/bits/field_reader.h"

namespace ems {

/// What a TP-PID means (9.2.3.9).
Phrase protocolName(unsigned pid);

std::uint8_t readPid(FieldReader& in);
std::uint8_t readDcs(FieldReader& in);

}  // namespace ems
