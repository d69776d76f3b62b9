#pragma once

#include "core/sms/wrappers/smpp_segments.h"

namespace ems {

/// An SMPP message for each segment, numbered from 1: submit_sm for an SMS-SUBMIT, and deliver_sm for an
/// SMS-DELIVER or an SMS-STATUS-REPORT. A field that SMPP cannot carry adds a warning; a segment that it
/// cannot carry adds an error and is left out. Without `from`, a PDU that came by SMPP keeps its sender.
std::vector<SmppMessage> toSmppMessages(std::span<const DecodedPdu> pdus, const Address& from,
                                        const SmppStyle& style, Problems& problems);

}  // namespace ems
