#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// One way to take a PDU's octets. Nothing in them says for certain which is meant.
struct PduReading {
    bool hasSmsc = true;
    PduType type = PduType::Submit;
    bool rpError = false;
    std::uint8_t dcs = kPlainCbsDcs;  ///< Of a USSD string.
};

/// Reads every field of `octets` in one way. The result has no octets of its own.
DecodedPdu readFields(ByteSpan octets, const PduReading& reading, Explain explain);

}  // namespace ems
