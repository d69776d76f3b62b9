#pragma once

#include "core/io/logs/pdu_output.h"

namespace ems {

/// Adds each convincing PDU that stands in `text` as hex, and says whether there was one.
bool addHexInText(std::string_view text, std::size_t line, const LogOptions& options, PduOutput& output);

}  // namespace ems
