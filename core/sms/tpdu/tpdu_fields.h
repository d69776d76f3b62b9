#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// One way to interpret a PDU's octets, which do not say for certain which is meant.
struct PduInterpretation {
    bool hasSmsc = true;
    PduType type = PduType::Submit;
    bool rpError = false;
    std::uint8_t dcs = kDefaultCbsDcs;  ///< Of a USSD string.
};

/// Reads every field of `octets` under one interpretation. The result's `octets` is left empty.
DecodedPdu readFields(ByteSpan octets, const PduInterpretation& interpretation, Explain explain);

}  // namespace ems
