#pragma once

#include "core/media/imaging/fit.h"

namespace ems::imaging {

/// How many compressed octets of pixels the budget holds. Zero if the target does not compress.
int compressedRoomOf(const FitBudget& budget);

/// About the least loss, up to `most`, at which the pixels take no more than `room`. The search starts at
/// `guess`.
std::optional<int> findLoss(const lossy::Encoder& encoder, int room, int guess, int most,
                            const FitBudget& budget);

}  // namespace ems::imaging
