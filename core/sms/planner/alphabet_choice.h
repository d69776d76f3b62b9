#pragma once

#include "core/sms/message/message.h"

namespace ems {

/// The codecs that the options allow and that can encode every character of the message, the most widely
/// supported first. Never empty.
Result<std::vector<TextCodec>> codecsFor(const Message& message);

/// A warning where the envelope's own TP-DCS contradicts the alphabet option.
std::optional<Problem> findOverruledAlphabet(const Message& message);

}  // namespace ems
