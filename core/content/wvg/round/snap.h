#pragma once

#include "core/content/wvg/round/changes.h"
#include "core/content/wvg/rounding.h"

/// The rounding steps, for a drawing that has been through repair().
namespace ems::wvg {

void roundColors(WvgDrawing& drawing, ColorDepth depth, RoundingChanges& changes);
void roundAnglesAndScales(WvgDrawing& drawing, RoundingChanges& changes);

/// Uses the coarser unit if no arc then moves by more than `tolerance`.
void roundArcs(WvgDrawing& drawing, double tolerance, RoundingChanges& changes);

/// Gives the picture the grid's aspect, and puts all points and lengths on it. Returns the largest shift.
double snapToGrid(WvgDrawing& drawing, const Grid& grid, RoundingChanges& changes);

/// The width and height nearest to the drawing's that `grid` can have.
Point pictureSizeOn(const WvgDrawing& drawing, const Grid& grid);

}  // namespace ems::wvg
