#pragma once

#include "core/io/logs/block_source.h"

namespace ems {

/// Reads one PDU a line, in hex of any case and spacing. Blank lines, comments, a title above the first PDU
/// and the other lines of a modem's log are passed over.
void readHexLog(BlockSource& source, const LogSink& sink);

}  // namespace ems
