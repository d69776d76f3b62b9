#pragma once

#include "core/svg/artwork.h"
#include "core/svg/lattice.h"

namespace ems::svg {

/// The artwork as WVG shapes on one lattice.
Draft trace(const Artwork& artwork, const Lattice& lattice);

}  // namespace ems::svg
