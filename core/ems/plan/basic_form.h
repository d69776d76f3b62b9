#pragma once

#include "core/bits/problem.h"
#include "core/message/object.h"
#include "core/tpdu/elements.h"

namespace ems {

/// An object as elements of basic EMS.
struct BasicForm {
    /// The elements of a group stay in one segment; each group fits an empty one.
    std::vector<std::vector<Element>> groups;
    /// How the handset's view will differ from what was given. Without any, the form is exact.
    Problems departures;
};

/// What becomes of a melody that one element cannot hold.
enum class LongMelodies : bool { Split, Refuse };

/// `room` is the octets that an empty segment has for elements.
Result<BasicForm> basicFormOf(const Object& object, std::size_t room,
                              LongMelodies longMelodies = LongMelodies::Split);

}  // namespace ems
