#pragma once

#include "core/media/vector/svg/artwork.h"

namespace ems::svg {

/// Gives each translucent mark the mean colour that it shows over what lies under it, or puts it behind all
/// others where that is nearer the truth.
void makeOpaque(Artwork& artwork);

}  // namespace ems::svg
