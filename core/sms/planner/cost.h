#pragma once

#include "core/sms/message/message.h"

namespace ems {

/// What Fit aims for, unless it is told otherwise.
constexpr int kDefaultSegmentBudget = 10;

/// What an object costs when it is sent alone.
struct ObjectCost {
    int octets = 0;  ///< Of user data, in all segments.
    int segments = 0;
    Phrase coding;         ///< How it is encoded, and why.
    bool inPages = false;  ///< The segments are pages of a broadcast.
};

/// Returns the first error if the object cannot be sent.
Result<ObjectCost> costOf(const Object& object, const EncodingOptions& options,
                          const Envelope& envelope = {});

}  // namespace ems
