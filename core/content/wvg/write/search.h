#pragma once

#include "core/content/wvg/write/output.h"

namespace ems::wvg {

struct WrittenStream {
    BitWriter bits;
    std::vector<std::size_t> itemBits;
};

/// The shortest stream of `items` on `grid`, over masks, point modes and field widths; or the index of an
/// item that cannot be written there. `parameters` come from chooseParameters().
std::expected<WrittenStream, std::size_t> writeOn(const Grid& grid, const WvgDrawing& drawing,
                                                  const StreamElements& items,
                                                  const CodingParameters& parameters);

/// Grids with the drawing's aspect on which it may well lie, its own first.
std::vector<Grid> likelyGrids(const WvgDrawing& drawing);

/// The points' positions along one direction.
std::vector<double> positionsOf(const WvgDrawing& drawing, std::size_t direction);

/// The coarsest axis that has a line within `tolerance` of each position.
std::optional<Axis> coarsestAxis(std::span<const double> positions, double edge, double tolerance,
                                 DrawingSize size, bool even);

}  // namespace ems::wvg
