#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"
#include "core/sms/tpdu/elements.h"

namespace ems {

/// What a variable picture takes besides its pixels.
constexpr std::size_t kVariablePictureHead = 5;

/// An object as elements of basic EMS.
struct BasicForm {
    /// The elements of a group stay in one segment; each group fits an empty one.
    std::vector<std::vector<Element>> groups;
    /// How the handset's view will differ from what was given. Without any, the form is exact.
    Problems departures;
    std::size_t parts = 1;  ///< Strips or melody pieces.
};

/// What becomes of a melody that one element cannot hold.
enum class LongMelodies : bool { Split, Refuse };

/// `room` is the octets that an empty segment has for elements.
Result<BasicForm> basicFormOf(const Object& object, std::size_t room,
                              LongMelodies longMelodies = LongMelodies::Split);

/// A black and white picture as strips of so many columns of 8 pixels each.
Result<BasicForm> stripsOf(const Object& object, std::size_t room, std::span<const int> columns);

}  // namespace ems
