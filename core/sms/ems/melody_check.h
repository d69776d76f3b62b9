#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

namespace ems {

/// A warning for a melody that is not valid iMelody. One that is damaged is not held to that.
std::optional<Problem> findMelodyFault(const Object& object);

/// Moves the line and column within a melody into the cause: the place is needed for that of the melody.
Problem placedInMelody(Problem problem);

}  // namespace ems
