#pragma once

#include "core/ems/plan/piece.h"
#include "core/tpdu/user_data.h"

namespace ems {

struct PackedSegment {
    UserData userData;
    Phrase endsBecause;
};

/// Fills each segment as far as it goes. For pieces in a fixed order that gives the fewest, since whatever
/// fits a segment still fits without its start or its end.
///
/// Each segment starts with `everySegment`, beside which any one block or styled character must fit. Gives
/// nothing as soon as more than `most` segments are needed.
std::optional<std::vector<PackedSegment>> pack(std::span<const Piece> pieces,
                                               std::span<const Element> everySegment, const TextCodec& codec,
                                               std::size_t most);

/// How many more ordinary characters fit.
std::size_t charactersLeft(const Occupancy& occupancy);

}  // namespace ems
