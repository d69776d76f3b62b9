#pragma once

#include "core/sms/reassembly/decoded_message.h"

namespace ems {

/// A message as one handset model would show it.
struct HandsetSimulation {
    DecodedMessage shown;
    Problems losses;  ///< Warnings, at their positions in the whole message.
};

/// The profile's handset model. A profile without one gives a handset with exactly the features that it
/// allows, and no limits.
Handset handsetOf(const TargetProfile& profile);

/// `style` without what the handset cannot show.
TextStyle shownStyle(const Handset& handset, TextStyle style);

/// Maps a range between what was sent and what a handset shows, either way. Both have the same characters,
/// but an object may be lost, or shown in pieces.
ContentRange mapByCharacters(ContentRange range, const Content& from, const Content& to);

/// Reassembles the parts without the header elements that the handset skips (9.2.3.24). What is lost
/// therefore depends on how the message was encoded, not only on its content.
HandsetSimulation simulateHandset(const Handset& handset, const DecodedMessage& decoded);

}  // namespace ems
