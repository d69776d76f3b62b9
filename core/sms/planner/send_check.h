#pragma once

#include "core/sms/message/message.h"

namespace ems {

/// Every fault of the envelope and the content that no choice of coding can mend, and warnings about values
/// that will be rounded. `room` is the octets that an empty segment has for elements.
Problems checkSendable(const Message& message, std::size_t room);

}  // namespace ems
