#pragma once

#include "core/io/merge/batch.h"

namespace ems {

/// Points out, in rows that have been encoded, the cell that forces UCS-2 or costs a segment, and a message
/// that exceeds the budget.
void remarkOnCosts(Batch& batch);

/// Points out empty or altered cells, numbers that may have lost their start, and repeated numbers.
void remarkOnCells(Batch& batch);
void remarkOnNumbers(Batch& batch);

}  // namespace ems
