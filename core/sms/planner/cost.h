#pragma once

#include "core/sms/message/message.h"

namespace ems {

/// What an object costs when it is sent alone.
struct Cost {
    int octets = 0;  ///< Of user data, in all segments.
    int segments = 0;
    Phrase coding;         ///< How it travels, and why.
    bool inPages = false;  ///< The segments are pages of a broadcast.
};

/// Gives the first error where the object cannot be sent.
Result<Cost> costOf(const Object& object, const Options& options, const Envelope& envelope = {});

}  // namespace ems
