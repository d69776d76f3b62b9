#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"
#include "core/document/snapshot/view_name.h"

/// Chooses what a view with steps shows of a message.
namespace ems::ui {

/// What the view steps through: the one that is selected, or else the first of its kind. It is a part for the
/// views of text, an index of `expandedStreams` for compression, and else the position of an object.
std::optional<std::size_t> subjectOf(const MessageSnapshot& snapshot, ViewName view,
                                     const MessageSelection& selection);

/// The view for a selection: `current` if that has something to say about it.
ViewName viewFor(const MessageSnapshot& snapshot, ViewName current, const MessageSelection& selection);

/// 0 if the view has no steps, or nothing to show.
std::size_t stepCount(const MessageSnapshot& snapshot, ViewName view, const MessageSelection& selection);

/// What to say in place of a step when the view has nothing to show.
Phrase whyNoSteps(ViewName view);

}  // namespace ems::ui
