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

}  // namespace ems
