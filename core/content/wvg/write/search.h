#pragma once

#include "core/content/wvg/write/output.h"

namespace ems::wvg {

struct Written {
    BitWriter bits;
    std::vector<std::size_t> itemBits;
};

/// The shortest stream of `items` on `grid`, over masks, point modes and field widths; or the index of an
/// item that cannot be written there. `parameters` come from chooseParameters().
std::expected<Written, std::size_t> writeOn(const Grid& grid, const Drawing& drawing, const Items& items,
                                            const Coding& parameters);

/// Grids with the drawing's aspect on which it may well lie, its own first.
std::vector<Grid> likelyGrids(const Drawing& drawing);

/// The points' positions along one direction.
std::vector<double> positionsOf(const Drawing& drawing, std::size_t direction);

/// The coarsest axis that has a line within `slack` of each position.
std::optional<Axis> coarsestAxis(std::span<const double> positions, double edge, double slack,
                                 DrawingSize size, bool even);

}  // namespace ems::wvg
