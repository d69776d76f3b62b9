#pragma once

#include "core/io/logs/block_source.h"

/// Gammu's backups of messages: an INI section for each segment, with its fields but not its octets.
namespace ems {

bool isGammuBackup(std::string_view head);

/// Builds a PDU from each section.
void readGammuBackup(BlockSource& source, const LogSink& sink);

}  // namespace ems
