#pragma once

#include "widgets/editors/drawing/drawing_state.h"

namespace ems::ui::drawing_editor {

/// The elements that paint what `reuse` paints of `target`, one for each cell of its array.
DrawingElements copiesOf(const wvg::Reuse& reuse, const wvg::WvgElement& target);

/// Makes each reuse in `after` paint its target as it was in `before`, even if the target has since been
/// changed, removed or moved later. The writer encodes any repeated shape as a reuse, so the user cannot be
/// expected to know about the link.
///
/// A reuse that is a single copy of a shape becomes that shape. Any other gets a hidden group as its target,
/// which is removed with the last reuse of it.
///
/// A reuse of one of `followed` does show the changes.
void repairReuseLinks(const wvg::WvgDrawing& before, wvg::WvgDrawing& after, ElementIdSet followed = {});

}  // namespace ems::ui::drawing_editor
