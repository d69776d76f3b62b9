#pragma once

#include "widgets/editors/drawing/sheet.h"

#include <QTransform>

namespace ems::ui::sketch {

/// Applies `change`, which is a scaling followed by a rotation and a move, to an element and the course of
/// its animations. A shape stays what it is where it can; else it becomes a path, or goes into a group.
/// `near` is a point on the element, which keeps the numbers small.
void reshape(wvg::Element& element, const QTransform& change, QPointF near);

/// `change`, with `pivot` staying in place.
QTransform about(QPointF pivot, const QTransform& change);

/// Lines and Bezier curves with the look of the shape. Texts, grids and stars of rays have none.
std::optional<wvg::Path> tracedPath(const wvg::Geometry& geometry);

/// Changes the style of all that `element` paints.
void restyle(wvg::Element& element, const wvg::Override& change);

/// A copy without ids, so that it can stand beside the original.
wvg::Element namelessCopy(wvg::Element element);

}  // namespace ems::ui::sketch
