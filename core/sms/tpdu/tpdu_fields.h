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

// The steps of readFields(), for the readers of wrappers.

/// Reads all that is left in `in`, and sets the type, the PDU and the layout of `decoded`.
void readInterpretation(FieldReader& in, const PduInterpretation& interpretation, DecodedPdu& decoded);

/// Adds what follows from the fields as a whole, once all of `octets` are read.
void finishReading(ByteSpan octets, DecodedPdu& decoded, Explain explain);

}  // namespace ems
