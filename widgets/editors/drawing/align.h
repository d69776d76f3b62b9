#pragma once

#include "widgets/editors/drawing/hit_test_index.h"

/// Edits that place the selection. Each takes the index of the state as it was before.
namespace ems::ui::drawing_editor {

/// Aligns several elements within their common bounds, and a single one within the picture. `edge` is one
/// flag.
void alignSelection(DrawingState& state, const HitTestIndex& index, Qt::AlignmentFlag edge);

/// Makes the gaps between the elements equal. Their common bounds stay.
void spaceSelectionEvenly(DrawingState& state, const HitTestIndex& index, Qt::Orientation direction);

/// Moves the selection as a whole.
void centerSelection(DrawingState& state, const HitTestIndex& index);

/// Moves and scales the selection so that it has these bounds. Along a side without length it only moves.
void setSelectionBounds(DrawingState& state, const HitTestIndex& index, const QRectF& wanted);

/// False for the thickness of a level or upright line, and for a dot.
bool canBeScaled(const DrawingState& state, double length);

}  // namespace ems::ui::drawing_editor
