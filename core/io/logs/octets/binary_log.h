#pragma once

#include "core/io/logs/block_source.h"
#include "core/io/logs/pdu_output.h"

/// Files of raw octets: PDUs, SIM records or SMPP PDUs, one after the other.
namespace ems {

/// Whether a file is no text, and starts with a convincing PDU.
bool isBinaryLog(std::string_view head, const LogOptions& options);

/// The records are numbered like the packets of a capture. Octets between them that are no PDU are an error.
void readBinaryLog(BlockSource& source, const LogOptions& options, PduOutput& output);

}  // namespace ems
