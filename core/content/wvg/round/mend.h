#pragma once

#include "core/content/wvg/drawing.h"
#include "core/content/wvg/round/changes.h"

#include <set>

namespace ems::wvg {

/// Changes what no stream could hold, whatever its grid. A drawing that was read needs no change.
void mend(Drawing& drawing, Changes& changes);

/// Reduces a drawing to what character size allows.
void mendGlyph(Drawing& drawing, Changes& changes);

void mendPath(Path& path, Changes& changes);
void arcsToCubics(Path& path);
bool hasArcs(const Path& path);
bool hasControlPoints(const Path& path);

/// The shapes whose unused colours an Override brings to light. A stream gives those its default colours, so
/// they must agree.
struct Uncovered {
    std::set<const Shape*> lines;
    std::set<const Shape*> fills;
    std::optional<Colour> line;  ///< That of the first in `lines`, in paint order.
    std::optional<Colour> fill;
};

Uncovered findUncovered(const Drawing& drawing);

}  // namespace ems::wvg
