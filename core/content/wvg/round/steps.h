#pragma once

#include "core/content/wvg/drawing.h"
#include "core/content/wvg/round/changes.h"
#include "core/content/wvg/rounding.h"

#include <set>

namespace ems::wvg {

/// Changes whatever WVG cannot encode on any grid. A drawing that was read from a stream needs no change.
void repair(WvgDrawing& drawing, RoundingChanges& changes);

/// Reduces a drawing to what character size allows.
void repairGlyph(WvgDrawing& drawing, RoundingChanges& changes);

void repairPath(Path& path, RoundingChanges& changes);
void arcsToCubics(Path& path);
bool hasArcs(const Path& path);
bool hasControlPoints(const Path& path);

/// The shapes whose unused line or fill colour becomes visible through a StyleOverride. In a stream these
/// take the default colours, so they must all be the same.
struct ExposedColors {
    std::set<const Shape*> lines;
    std::set<const Shape*> fills;
    std::optional<Color> line;  ///< The colour of the first shape in `lines`, in paint order.
    std::optional<Color> fill;
};

ExposedColors findExposedColors(const WvgDrawing& drawing);

// The rounding steps, for a drawing that has been through repair().

void roundColors(WvgDrawing& drawing, ColorDepth depth, RoundingChanges& changes);
void roundAnglesAndScales(WvgDrawing& drawing, RoundingChanges& changes);

/// Uses the coarser unit if no arc then moves by more than `tolerance`.
void roundArcs(WvgDrawing& drawing, double tolerance, RoundingChanges& changes);

/// Gives the picture the grid's aspect, and puts all points and lengths on it. Returns the largest shift.
double snapToGrid(WvgDrawing& drawing, const Grid& grid, RoundingChanges& changes);

/// The width and height nearest to the drawing's that `grid` can have.
Point pictureSizeOn(const WvgDrawing& drawing, const Grid& grid);

}  // namespace ems::wvg
