#pragma once

#include "core/sms/wrappers/wrapper_reader.h"

/// Cell Broadcast outside GSM's pages: the message of UMTS, LTE and 5G (TS 23.041 9.4.2.2), and the primary
/// notification of the Earthquake and Tsunami Warning System (9.4.1.3).
namespace ems {

/// The pages that a UMTS message announces and at least begins; 1 if it has none.
std::uint8_t umtsPageCount(ByteSpan octets);

WrapperShape umtsShapeOf(ByteSpan octets);
WrapperShape etwsShapeOf(ByteSpan octets);

/// Reads the content of the page `reader.wrapping.page`, and records the others as octets.
void readUmtsBroadcast(const WrapperReader& reader);

/// Gives a broadcast without text, and a note that names the warning.
void readEtwsWarning(const WrapperReader& reader);

}  // namespace ems
