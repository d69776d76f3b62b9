#pragma once

#include "core/content/wvg/shape.h"

#include <QPolygonF>

namespace ems::drawing {

/// A stroke of the pen as few lines, arcs or Bezier curves that stay within `tolerance` of it. One point
/// gives a dot, and none an empty path. With a `step`, the nodes lie on multiples of it, so that rounding to
/// that grid changes nothing.
wvg::Path fitStroke(const QPolygonF& points, double tolerance, double step = 0);

}  // namespace ems::drawing
