#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"
#include "core/sms/tpdu/elements.h"

namespace ems {

/// The octets of a variable picture element other than its pixels.
constexpr std::size_t kVariablePictureOverhead = 5;

/// An object as elements of basic EMS.
struct BasicForm {
    /// The elements of a group stay in one segment; each group fits an empty one.
    std::vector<std::vector<Element>> groups;
    /// How the handset's rendering will differ from the original. Empty if the form is exact.
    Problems deviations;
    std::size_t parts = 1;  ///< Strips or melody pieces.
};

/// What to do with a melody that does not fit one element.
enum class LongMelodyPolicy : bool { Split, Refuse };

/// `room` is the octets that an empty segment has for elements.
Result<BasicForm> basicFormOf(const Object& object, std::size_t room,
                              LongMelodyPolicy longMelodies = LongMelodyPolicy::Split);

/// Splits a black and white picture into strips. `columns` gives the width of each, in columns of 8 pixels.
Result<BasicForm> stripsOf(const Object& object, std::size_t room, std::span<const int> columns);

}  // namespace ems
