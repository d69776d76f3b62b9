#pragma once

#include "widgets/editors/drawing/drawing_state.h"

/// Editing inside a group, or inside the original of an array: see DrawingState::openGroups.
namespace ems::ui::drawing_editor {

/// Whether the selection is one group, or one reuse that is not just a copy of a shape.
bool hasMembersToEdit(const DrawingState& state);

/// Opens the selection, of which hasMembersToEdit() must hold. If it has a transform or a style of its own,
/// that is first passed on to the members, which does not change how it looks.
///
/// Returns false, and changes nothing, for a group that only exists to hold a transform that its one member
/// cannot take, such as a mirrored text.
bool enterGroup(DrawingState& state);

/// Selects the group or the array that was open.
void leaveGroup(DrawingState& state);

/// Leaves and deletes each open group that has lost its last member.
void removeEmptyOpenGroups(DrawingState& state);

}  // namespace ems::ui::drawing_editor
