#pragma once

#include "core/media/vector/svg/artwork.h"
#include "core/media/vector/svg/fit_grid.h"

namespace ems::svg {

/// Converts the artwork to WVG shapes on one grid.
FitCandidate trace(const SvgArtwork& artwork, const FitGrid& fitGrid);

}  // namespace ems::svg
