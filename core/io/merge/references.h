#pragma once

#include "core/io/merge/batch.h"

namespace ems {

/// Encodes rows again where that is needed to give the messages to one number different references, so that
/// a handset cannot join the segments of two (9.2.3.24.1).
void separateReferences(Batch& batch);

}  // namespace ems
