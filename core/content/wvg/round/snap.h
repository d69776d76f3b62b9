#pragma once

#include "core/content/wvg/round/changes.h"
#include "core/content/wvg/rounding.h"

/// The steps of rounding a drawing that has been mended.
namespace ems::wvg {

void roundColours(Drawing& drawing, ColourDepth depth, Changes& changes);
void roundAnglesAndScales(Drawing& drawing, Changes& changes);

/// With the coarser unit if no arc then strays by more than `slack`.
void roundArcs(Drawing& drawing, double slack, Changes& changes);

/// Gives the picture the grid's aspect, and puts all points and lengths on it. Returns the largest shift.
double snapToGrid(Drawing& drawing, const Grid& grid, Changes& changes);

/// The width and height nearest to the drawing's that `grid` can have.
Point pictureOn(const Drawing& drawing, const Grid& grid);

}  // namespace ems::wvg
