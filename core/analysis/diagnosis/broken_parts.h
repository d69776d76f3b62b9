#pragma once

#include "core/sms/reassembly/decoded_message.h"

/// A part with a broken header does not say which message it belongs to, so its message lacks it.
namespace ems {

/// The number of the part that `message` lacks and that `broken` seems to be: it has an error and no
/// concatenation element that can be read, but holds the octets of that part's element.
std::optional<std::size_t> likelyPartNumber(const DecodedPdu& broken, const DecodedMessage& message);

/// Where all parts of a gap are among `others`, the warning among `problems` says so instead of calling them
/// missing.
void explainGaps(Problems& problems, const DecodedMessage& message, std::span<const DecodedPdu> others);

}  // namespace ems
