#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/nokia/kinds.h"

/// Switching a message between EMS and Nokia.
namespace ems::nokia {

struct NokiaConversion {
    Content content;
    std::optional<NokiaMessageInfo> nokia;
    /// Notes of what was converted and warnings of what was lost, at positions in the content that was given.
    Problems changes;
};

/// Converts an object that only the higher layers can render to a picture or a melody, or returns nothing.
using MediaConverter = std::function<std::optional<Media>(const Media&)>;

/// Converts content to fit a Nokia message of the `requested` kind, or else of the kind that suits it best.
/// Missing user input, such as a logo's network, is reported later by frameMessage().
NokiaConversion toNokia(const Content& content, const std::optional<NokiaMessageInfo>& requested,
                        const MediaConverter& convertMedia = {});

/// The content is already valid EMS. A profile's name and the fields of a form become text, except for
/// passwords.
NokiaConversion toEms(const Content& content, const std::optional<NokiaMessageInfo>& nokia);

/// Converts to black and white, scaling down in proportion if the bitmap is larger than `available`.
Bitmap toMonochrome(const Bitmap& bitmap, NokiaScreenSize available);

}  // namespace ems::nokia
