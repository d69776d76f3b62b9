#pragma once

#include "core/content/wvg/shape.h"

#include <QPointF>

/// Edits of the points of a path.
namespace ems::ui::drawing_editor {

/// A draggable handle: a node, or the midpoint of the line or arc that ends at that node.
struct PathHandle {
    std::size_t node = 0;
    bool middle = false;
    bool operator==(const PathHandle&) const = default;
};

/// In order along the path. A straight segment has a midpoint handle only if it is longer than `shortest`.
std::vector<PathHandle> pathHandlesOf(const wvg::Path& path, double shortest);
QPointF positionOf(const wvg::Path& path, PathHandle pathHandle);

/// The bulge of the arc whose middle is nearest to `through`.
double bulgeThrough(QPointF from, QPointF to, QPointF through);

/// Moving an on-curve point also moves its cubic control points. Moving a midpoint bends its segment into an
/// arc.
void movePathHandle(wvg::Path& path, PathHandle pathHandle, QPointF to);

/// Removes a node, or straightens the segment of a midpoint. The path may become empty.
void removePathHandle(wvg::Path& path, PathHandle pathHandle);

/// Halves the segment at or after the handle (or else the last one), keeping its shape. Returns the new
/// point.
PathHandle splitAt(wvg::Path& path, PathHandle pathHandle);

/// A handle of the segment that passes nearest to `point`.
PathHandle handleOfNearestSegment(const wvg::Path& path, QPointF point);

/// Gives two control points to the segment that splitAt() would halve.
void convertToCubic(wvg::Path& path, PathHandle pathHandle);

}  // namespace ems::ui::drawing_editor
