#pragma once

#include "core/io/merge/batch_record.h"
#include "core/io/send/sender.h"

#include <functional>

namespace ems {

/// The job that sends a batch, and the record that lets a later run resume it.
struct BatchSending {
    SendJob job;  ///< With the segments of all rows. Those that the record lists count as sent.
    std::shared_ptr<BatchRecord> record;

    /// Makes every segment wait to be sent.
    void startOver();

    /// What the user should know of earlier runs before sending.
    Problems remarks() const;
};

/// The batch must be sendable.
Result<BatchSending> prepareSending(const Batch& batch, const QString& recordPath);

/// Records each segment that `sender` sends. `onFailure` should cancel it.
void recordWhileSending(const Sender& sender, std::shared_ptr<BatchRecord> record,
                        std::function<void(const Problem&)> onFailure);

/// The numbers of the rows that have a segment left, such as "2,7-40".
std::string rowsLeftOf(const Batch& batch, const BatchRecord& record, const SendJob& job);

}  // namespace ems
