#pragma once

#include "core/sms/reassembly/received.h"

namespace ems {

/// A message as one model of handset makes it out.
struct HandsetArrival {
    Received shown;
    Problems losses;  ///< Warnings, at their positions in the whole message.
};

/// That of a model; for any other profile, one that has just what the profile allows, and no limits.
Handset handsetOf(const Profile& profile);

/// Reads the parts again without the header elements that the handset skips (9.2.3.24). What is lost thus
/// depends on how the message was coded, and not only on what it holds.
HandsetArrival arrivalOn(const Handset& handset, const Received& received);

}  // namespace ems
