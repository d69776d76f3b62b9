#pragma once

#include "core/io/merge/batch.h"

#include <stop_token>

namespace ems {

constexpr std::size_t kMaxBatchSegments = 500'000;

/// Encodes each row that has no error yet, on several threads, and checks the result against the standard.
/// With `force`, a broken rule is only a warning. What every row has to report goes to the batch instead.
void encodeRows(Batch& batch, bool force, const std::stop_token& stop);

}  // namespace ems
