#include "core/io/merge/batch_export.h"

namespace ems {

namespace {

/// Empty if every row fails, since the cause then lies in the message.
Problems exportErrorsByRow(const Batch& batch, std::span<const DecodedPdu> pdus,
                           const PduExportFormat& format, const PduExportOptions& options) {
    Problems errors;
    bool anyPasses = false;
    for (const BatchRow& row : batch.rows) {
        Problems found;
        anyPasses = exportPdusAs(pdus.first(row.pdus.size()), format, found, options) || anyPasses;
        pdus = pdus.subspan(row.pdus.size());
        for (Problem& problem : found)
            if (problem.severity == Severity::Error)
                errors.push_back(batch.inRow(std::move(problem), row));
    }
    return anyPasses ? errors : Problems();
}

}  // namespace

std::optional<std::string> exportBatch(const Batch& batch, const PduExportFormat& format, Problems& problems,
                                       const PduExportOptions& options) {
    const std::vector<DecodedPdu> pdus = batch.readPdus();
    Problems found;
    auto contents = exportPdusAs(pdus, format, found, options);
    // The number of a segment does not say of which message.
    for (Problem& problem : found)
        problem.place.segment.reset();
    const Problems byRow = contents ? Problems() : exportErrorsByRow(batch, pdus, format, options);
    append(problems, byRow.empty() ? found : byRow);
    return contents;
}

}  // namespace ems
