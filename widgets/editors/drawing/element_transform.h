#pragma once

#include "widgets/editors/drawing/drawing_state.h"

#include <QTransform>

namespace ems::ui::drawing_editor {

/// Applies `change` (a scaling, then a rotation and a translation) to an element and its animations. A shape
/// keeps its type if possible; otherwise it becomes a path or is wrapped in a group. `near` is a point on the
/// element, used as the centre to keep the encoded numbers small.
void transformElement(wvg::WvgElement& element, const QTransform& change, QPointF near);

/// `change`, with `pivot` staying in place.
QTransform transformAbout(QPointF pivot, const QTransform& change);

/// The shape as lines and Bezier curves. Texts, grids and stars of rays cannot be converted.
std::optional<wvg::Path> convertToPath(const wvg::Geometry& geometry);

/// Changes the style of all that `element` paints.
void applyStyleOverride(wvg::WvgElement& element, const wvg::StyleOverride& change);

/// A copy without ids, so that it can stand beside the original.
wvg::WvgElement copyWithoutIds(wvg::WvgElement element);

}  // namespace ems::ui::drawing_editor
