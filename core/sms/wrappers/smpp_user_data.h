#pragma once

#include "core/sms/wrappers/smpp.h"
#include "core/sms/wrappers/wrapper_reader.h"

namespace ems {

/// What a value of data_coding means (SMPP 3.4 5.2.19).
Phrase smppCodingName(unsigned dataCoding);

/// Reads all that is left as short_message or message_payload. Sets the coding scheme and the user data of
/// `pdu`, and the reader's layout. `message` has the fields before the user data.
void readSmppUserData(const WrapperReader& reader, const SmppMessage& message, Pdu& pdu);

/// Seven spare bits after packed septets look like one more, since SMPP counts only octets. Whether a last
/// septet in that place is taken for padding.
constexpr bool isSeptetPadding(std::uint8_t septet) {
    return septet == 0 || septet == '\r';
}

/// For the addresses and other strings of SMPP.
std::string latin1ToUtf8(std::string_view octets);

}  // namespace ems
