#pragma once

#include "app/cli/invocation.h"
#include "core/io/pdu_export/export_formats.h"

/// --format, for the commands that write PDUs.
namespace ems::cli {

/// Neither is set without the option.
struct ChosenFormat {
    const PduExportFormat* format = nullptr;
    bool json = false;
};

void addFormatOption(Invocation& invocation);
ChosenFormat parseFormatOption(Invocation& invocation);

/// Names --from if an export has missed the sender.
void addSenderHint(Problems& problems);

}  // namespace ems::cli
