#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// The protocols that carry a message (docs/carriers.md). A wrapped PDU keeps all its octets, so that the
/// field tree shows the wrapper as well.
namespace ems {

/// Without Wrapper::None, the least likely to fit by chance first.
std::span<const Wrapper> allWrappers();

/// For options and files, such as "cp-data".
std::string_view wordOf(Wrapper wrapper);
std::optional<Wrapper> findWrapper(std::string_view word);

SourceText nameOf(Wrapper wrapper);
SourceText nameOf(SmppAlphabet alphabet);

/// A cheap test: the octets start as this wrapper does, and its lengths account for all of them. The message
/// inside is not examined. Several SMPP PDUs in a row pass.
bool looksLike(Wrapper wrapper, ByteSpan octets);

/// The first of allWrappers() that the octets look like, else Wrapper::None.
Wrapper likelyWrapper(ByteSpan octets);

/// One PDU for readWrapped().
struct WrappedPdu {
    ByteSpan octets;
    std::uint8_t page = 0;
};

/// The PDUs in the octets: each page of a UMTS broadcast, and each message in a run of SMPP PDUs. Valid
/// signalling without a message, such as a bind or a bare RP-ACK, gives none. Faulty octets give one, whose
/// reading names the fault.
std::vector<WrappedPdu> pdusIn(Wrapper wrapper, ByteSpan octets);

/// readPdu() that also follows `decodeOptions.wrapper`.
DecodedPdu readWrapped(Bytes octets, const DecodeOptions& decodeOptions, Explain explain = Explain::No,
                       std::uint8_t page = 0);

/// Without the SMSC prefix or the wrapper. Empty for SMPP, which holds no TPDU.
ByteSpan tpduOf(const DecodedPdu& pdu);

/// The same message as a modem gives it: a TPDU, unchanged, behind an SMSC prefix, or a GSM page. From SMPP
/// it is the TPDU that a service centre would build, which fails if the text needs more than one.
Result<DecodedPdu> withoutWrapper(const DecodedPdu& decoded);

}  // namespace ems
