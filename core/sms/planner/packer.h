#pragma once

#include "core/sms/planner/arrangement.h"
#include "core/sms/tpdu/user_data.h"

namespace ems {

/// Sends everything in the order of the content, and fills each segment as far as it goes. For one order that
/// gives the fewest, since whatever fits a segment still fits without its start or its end. Gives nothing as
/// soon as more than `most` segments are needed.
std::optional<Cuts> packInOrder(std::span<const Piece> pieces, std::span<const Cargo> cargo,
                                const Setting& setting, std::size_t most);

/// How many more ordinary characters fit.
std::size_t charactersLeft(const Occupancy& occupancy);

}  // namespace ems
