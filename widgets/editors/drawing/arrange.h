#pragma once

#include "widgets/editors/drawing/drawing_state.h"

#include <QTransform>

/// Edits of the selection and the pages of a DrawingState.
namespace ems::ui::drawing_editor {

void transformSelection(DrawingState& state, const QTransform& change, QPointF near);

enum class StackingOrder : std::uint8_t { Front, Forward, Backward, Back };

void reorder(DrawingState& state, StackingOrder order);

/// The group takes the stacking position of the topmost selected element.
void groupSelection(DrawingState& state);

/// True for a group, and for a reuse, which ungroups into its copies.
bool canUngroup(const wvg::WvgElement& element);
void ungroupSelection(DrawingState& state);

void removeSelection(DrawingState& state);

/// Adds and selects copies of the selection of `source`, scaled to this picture's size and then moved by
/// `shift`. Their animations are converted to the kind that `state` uses.
void addCopies(DrawingState& state, DrawingState source, QPointF shift);

/// These make the new or moved page the current one. The other pages keep their backgrounds.
void addPage(DrawingState& state);
void duplicatePage(DrawingState& state);
void removePage(DrawingState& state);
void movePage(DrawingState& state, int by);
void setPageBackground(DrawingState& state, wvg::Color color);

}  // namespace ems::ui::drawing_editor
