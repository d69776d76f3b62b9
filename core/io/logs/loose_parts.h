#pragma once

#include "core/sms/reassembly/inbox.h"

namespace ems {

/// The user data of one segment as gateways keep it: header and body apart.
struct LooseParts {
    Bytes header;  ///< With or without its length octet; empty for none.
    Bytes body;
    std::uint8_t dcs = 0;
    bool packed = false;  ///< 7-bit text is packed, behind its fill bits; else each septet has an octet.
};

/// The body that carries `text` under a coding scheme, with the default tables.
Result<Bytes> bodyFor(std::u16string_view text, std::uint8_t dcs);

/// Builds a PDU around the parts, an SMS-SUBMIT or SMS-DELIVER. The header's elements go in as
/// they are, for the reader to judge.
Result<RawPdu> joinLooseParts(const LooseParts& parts, const PduHead& head = {});

}  // namespace ems
