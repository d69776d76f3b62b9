#pragma once

#include "core/io/merge/batch.h"
#include "core/io/pdu_export/export_formats.h"

namespace ems {

/// As exportPdusAs(), with all messages of a sendable batch in one file. An error that only some rows have
/// names each of those.
std::optional<std::string> exportBatch(const Batch& batch, const PduExportFormat& format, Problems& problems,
                                       const PduExportOptions& options = {});

}  // namespace ems
