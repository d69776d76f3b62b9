#pragma once

#include "core/sms/reassembly/decoded_message.h"

namespace ems {

/// The message, with a cut wherever its sender ended a segment between two characters or objects. If a
/// segment ends within an object or a payload, the size of the sender's largest segment becomes the limit.
/// `decoded` must have been read with Explain::Yes.
Message withSendersCuts(const DecodedMessage& decoded);

}  // namespace ems
