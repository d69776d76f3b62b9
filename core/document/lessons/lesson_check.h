#pragma once

#include "core/document/lessons/lesson.h"

namespace ems::ui {

/// Tries each step, and names those that do not work: a message that cannot be sent, a selection or a field
/// that is not there, an answer that the message does not bear out.
Problems checkLesson(const Lesson& lesson);

/// The same for one step, whose message gives `snapshot`.
Problems checkLessonStep(const LessonStep& step, const MessageSnapshot& snapshot);

}  // namespace ems::ui
