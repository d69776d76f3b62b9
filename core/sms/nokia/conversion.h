#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/nokia/kinds.h"

/// From a Nokia message to EMS. core/media/adapt goes the other way.
namespace ems::nokia {

struct NokiaConversion {
    Content content;
    /// Notes of what was converted and warnings of what was lost, at positions in the content that was given.
    Problems changes;
};

/// The content is already valid EMS. A profile's name and the fields of a form become text, except for
/// passwords.
NokiaConversion toEms(const Content& content, const std::optional<NokiaMessageInfo>& nokia);

/// Converts to black and white, scaling down in proportion if the bitmap is larger than `available`.
Bitmap toMonochrome(const Bitmap& bitmap, NokiaScreenSize available);

}  // namespace ems::nokia
