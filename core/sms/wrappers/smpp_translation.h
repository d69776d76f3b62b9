#pragma once

#include "core/sms/wrappers/smpp.h"
#include "core/sms/wrappers/wrapper_reader.h"

namespace ems {

/// Completes `pdu`, which has its coding scheme and user data, to the TPDU that `message` stands for, and
/// gives it to the reader. `optionBits` has the place of each option.
void translateSmppMessage(const WrapperReader& reader, const SmppMessage& message,
                          std::span<const BitRange> optionBits, Pdu pdu);

}  // namespace ems
