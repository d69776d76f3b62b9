#pragma once

#include "core/media/vector/svg/artwork.h"

namespace ems::svg {

/// Replaces each translucent shape's colour with its mean blend over the backdrop, or moves the shape behind
/// all others where that looks closer to the original.
void makeOpaque(SvgArtwork& artwork);

}  // namespace ems::svg
