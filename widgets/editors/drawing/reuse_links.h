#pragma once

#include "widgets/editors/drawing/sheet.h"

namespace ems::ui::sketch {

/// The elements that paint what `reuse` paints of `target`, one for each cell of its array.
Elements copiesOf(const wvg::Reuse& reuse, const wvg::Element& target);

/// Makes each reuse in `after` paint what its target was in `before`, though that has been changed, removed
/// or put later. The writer sends any repeated shape as a reuse, so the user cannot be expected to know of a
/// link.
///
/// A single copy of a shape becomes a shape; any other is given a hidden group, which goes with its last
/// user.
void mendReuse(const wvg::Drawing& before, wvg::Drawing& after);

}  // namespace ems::ui::sketch
