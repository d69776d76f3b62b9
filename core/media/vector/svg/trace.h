#pragma once

#include "core/media/vector/svg/artwork.h"
#include "core/media/vector/svg/lattice.h"

namespace ems::svg {

/// The artwork as WVG shapes on one lattice.
Draft trace(const Artwork& artwork, const Lattice& lattice);

}  // namespace ems::svg
