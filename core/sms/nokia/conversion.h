#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/nokia/kinds.h"

/// Switching a message between EMS and Nokia.
namespace ems::smart {

struct Conversion {
    Content content;
    std::optional<Smart> smart;
    /// Notes of what was converted and warnings of what was lost, at positions in the content that was given.
    Problems changes;
};

/// A picture or a melody for an object that only the layers with artwork can show; or nothing.
using StandIn = std::function<std::optional<Media>(const Media&)>;

/// Content that a Nokia message can hold: one of the `wanted` kind, or else of the kind that suits it best.
/// What the user must still give, such as a logo's network, is left for carry() to ask for.
Conversion toNokia(const Content& content, const std::optional<Smart>& wanted, const StandIn& standIn = {});

/// The parts are EMS content as they are. A profile's name and the fields of a form become text; passwords
/// do not.
Conversion toEms(const Content& content, const std::optional<Smart>& smart);

/// In black and white and, if it is larger, scaled down in proportion to fit `room`.
Bitmap monoWithin(const Bitmap& bitmap, Size room);

}  // namespace ems::smart
