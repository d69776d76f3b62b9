#pragma once

#include "core/sms/message/message.h"

namespace ems {

/// Returns all errors in the envelope and the content that no choice of encoding can avoid, and warnings
/// about values that will be rounded. `room` is the octets that an empty segment has for elements.
Problems checkSendable(const Message& message, std::size_t room);

}  // namespace ems
