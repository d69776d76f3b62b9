#pragma once

#include "app/cli/invocation.h"
#include "core/io/merge/batch.h"
#include "core/io/send/sender.h"

/// The part of `emsc merge` that sends.
namespace ems::cli {

/// Those of a connection, --record and --start-over.
void addBatchSendingOptions(Invocation& invocation);

/// Returns nothing if the batch is to be written and not sent, or after a usage error.
std::optional<Connection> parseBatchConnection(Invocation& invocation, const std::optional<Address>& from);

void sendBatch(Invocation& invocation, const Batch& batch, const Connection& connection);

}  // namespace ems::cli
