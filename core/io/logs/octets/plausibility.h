#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// How sure it is that octets are a PDU, and not a key, a hash or a number.
enum class Plausibility : std::uint8_t {
    None,
    Possible,  ///< Other data fits as well by chance, as it does a short report or a USSD string.
    Faulty,    ///< Certainly a PDU, but with a fault, an impossible time or a reserved value.
    Clean,
};

Plausibility plausibilityOf(const DecodedPdu& decoded);

}  // namespace ems
