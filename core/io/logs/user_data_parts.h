#pragma once

#include "core/sms/reassembly/reassembler.h"

namespace ems {

/// The user data of one segment as gateways store it, with header and body separate.
struct UserDataParts {
    Bytes header;  ///< With or without its length octet; empty for none.
    Bytes body;
    std::uint8_t dcs = 0;
    bool packed = false;  ///< 7-bit text is packed, behind its fill bits; else each septet has an octet.
};

/// The body that carries `text` under a coding scheme, with the default tables.
Result<Bytes> encodeBody(std::u16string_view text, std::uint8_t dcs);

/// Builds an SMS-SUBMIT or SMS-DELIVER from the parts. The header's elements are copied unchecked; the
/// decoder validates them.
Result<RawPdu> buildPduFromParts(const UserDataParts& parts, const PduHead& head = {});

/// As buildPduFromParts(), for a log that shows a long message in one piece: a body that does not fit is
/// split into parts with this reference. It must not be packed.
Result<std::vector<RawPdu>> buildSegments(const UserDataParts& parts, const PduHead& head,
                                          std::uint8_t reference);

/// The body in GSM 7-bit if that has all the characters, else in UCS-2.
std::pair<Alphabet, Bytes> encodeInAnyAlphabet(std::u16string_view text);

}  // namespace ems
