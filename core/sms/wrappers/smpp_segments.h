#pragma once

#include "core/sms/wrappers/smpp.h"

namespace ems {

/// Where service centres differ in what they expect. The defaults suit most.
struct SmppStyle {
    bool packed = false;   ///< Septets are packed as in a TPDU, not one in each octet.
    bool sar = false;      ///< The sar_* options number the parts, in place of the header element.
    bool payload = false;  ///< The user data is in message_payload.
    bool dataSm = false;   ///< The command is data_sm, which implies `payload`.
    bool operator==(const SmppStyle&) const = default;
};

/// The submit_sm for an SMS-SUBMIT, the deliver_sm for an SMS-DELIVER, or the receipt for an
/// SMS-STATUS-REPORT. `otherParty` is the address that the TPDU lacks. `segment` must be valid and of one of
/// these types. One that came by SMPP is kept as it is, unless a `style` is asked for.
SmppMessage toSmppMessage(const DecodedPdu& segment, const Address& otherParty = {},
                          const SmppStyle& style = {});

}  // namespace ems
