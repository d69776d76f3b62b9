#pragma once

#include "widgets/editors/drawing/hit_test_index.h"

/// Repeats the selection in columns and rows. The original goes into a hidden group, and one reuse with array
/// parameters paints all copies, so that their number costs nothing.
namespace ems::ui::drawing_editor {

/// The most columns, and the most rows, of an array.
constexpr int kMaxRepeats = 16;

struct ArrayLayout {
    int columns = 1;
    int rows = 1;
    QPointF step;  ///< From one column to the next, and from one row to the next.
};

/// For anything but a selected array, that is one column and one row. Where there is only one, the step is a
/// suggestion that leaves a gap between the copies.
ArrayLayout arrayLayoutOf(const DrawingState& state, const HitTestIndex& index);

/// Changes the selected array, or makes an array of the selection. With one column and one row, an array
/// becomes its original again.
void setArrayLayout(DrawingState& state, const ArrayLayout& layout);

}  // namespace ems::ui::drawing_editor
