#pragma once

#include "core/sms/message/message.h"

namespace ems {

/// The codecs that have every character of the message and that its options allow, those that the most
/// handsets know first. Never empty.
Result<std::vector<TextCodec>> codecsFor(const Message& message);

/// A warning where the envelope's own TP-DCS contradicts the alphabet option.
std::optional<Problem> findOverruledAlphabet(const Message& message);

}  // namespace ems
