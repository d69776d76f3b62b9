#pragma once

#include "core/content/wvg/shape.h"

#include <QPointF>

/// Edits of the points of a path.
namespace ems::ui::sketch {

/// What can be taken hold of: a node, or the middle of the line or arc that ends at it.
struct Grip {
    std::size_t node = 0;
    bool middle = false;
    bool operator==(const Grip&) const = default;
};

/// In order along the path. A straight piece has a middle only if it is longer than `shortest`.
std::vector<Grip> gripsOf(const wvg::Path& path, double shortest);
QPointF positionOf(const wvg::Path& path, Grip grip);

/// The bulge of the arc whose middle is nearest to `through`.
double bulgeThrough(QPointF from, QPointF to, QPointF through);

/// A point on the curve takes the control points of its cubics along; a middle bends its piece into an arc.
void moveGrip(wvg::Path& path, Grip grip, QPointF to);

/// Straightens a middle's piece, or takes out the node. Nothing may be left.
void removeGrip(wvg::Path& path, Grip grip);

/// Halves the piece at or after `grip`, or else the last, without changing its course. Gives the new point.
Grip splitAt(wvg::Path& path, Grip grip);

/// A grip of the piece that passes nearest to `point`.
Grip pieceNear(const wvg::Path& path, QPointF point);

/// Gives that same piece two control points.
void curveAt(wvg::Path& path, Grip grip);

}  // namespace ems::ui::sketch
