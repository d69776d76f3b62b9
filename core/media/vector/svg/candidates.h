#pragma once

#include "core/media/vector/svg/artwork.h"
#include "core/media/vector/svg/fit_grid.h"

#include <functional>

namespace ems::svg {

/// Converts the artwork to WVG shapes on one grid.
FitCandidate toElements(const SvgArtwork& artwork, const FitGrid& fitGrid);

using CandidateBuilder = std::function<FitCandidate(const FitGrid&)>;

/// Fits the paths of a drawing again. Its structure, ids and animations are unchanged.
CandidateBuilder refitterFor(wvg::WvgDrawing drawing);

}  // namespace ems::svg
