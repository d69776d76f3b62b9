#pragma once

#include "core/sms/reassembly/reassembler.h"

/// Raw PDUs that the user can edit (docs/bench.md).
namespace ems {

struct EditablePdu {
    RawPdu raw;
    DecodeOptions decodeOptions;
    std::vector<bool> edited;  ///< For each octet, whether it was edited. Empty if none was.

    DecodedPdu read(Explain explain = Explain::No) const { return readRawPdu(raw, decodeOptions, explain); }

    /// Fixes the SMSC prefix and the type to those of `decoded`, so that a broken length is reported as an
    /// error and does not switch the PDU to another interpretation.
    void lockInterpretation(const DecodedPdu& decoded);

    /// Replaces `count` octets from `first` on with `with`. Changing TP-MTI unlocks the type.
    void splice(std::size_t first, std::size_t count, ByteSpan with);

    /// Replaces all octets. Only those that differ are marked as edited.
    void replace(ByteSpan octets);
};

/// In the order of arrival.
using PduSequence = std::vector<EditablePdu>;

PduSequence pduSequenceOf(std::vector<RawPdu> pdus, const DecodeOptions& decodeOptions = {});

/// Decodes each PDU separately, without a field tree.
std::vector<DecodedPdu> readEach(const PduSequence& sequence);

/// One way to interpret a PDU.
struct PossibleInterpretation {
    DecodeOptions decodeOptions;
    Problems problems;
};

/// Every TPDU type with and without an SMSC prefix, sorted by fewest errors and then warnings, followed by a
/// broadcast page and a USSD string in each alphabet. A wrapper comes before these if the octets look like
/// it, and else after.
std::vector<PossibleInterpretation> possibleInterpretations(const Bytes& octets);

/// Such as "SMS-SUBMIT with an SMSC prefix". Either a wrapper, or both `smsc` and `type`, must be set.
Phrase describe(const DecodeOptions& decodeOptions);

}  // namespace ems
