#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

namespace ems {

/// Returns a warning if the melody is not valid iMelody. Damaged objects are not checked.
std::optional<Problem> findMelodyProblem(const Object& object);

/// Moves the line and column within a melody into the problem's text, so that `place` can locate the melody
/// itself.
Problem withMelodyPosition(Problem problem);

}  // namespace ems
