#pragma once

#include "core/sms/reassembly/pdu_sequence.h"

namespace ems {

/// Why a PDU is not part of the message that is shown.
enum class DiscardReason : std::uint8_t {
    Duplicate,     ///< The receiver has this part already.
    Repeat,        ///< A copy that is not marked as one, so the receiver shows it again.
    OtherMessage,  ///< It has another key, or no concatenation element.
    Unreadable,
};

SourceText nameOf(DiscardReason reason);

/// Explains what the receiver does with such a PDU.
SourceText explanationOf(DiscardReason reason);

struct DiscardedPdu {
    DecodedPdu decoded;
    DiscardReason reason = DiscardReason::Duplicate;
};

/// Those that have an error.
std::vector<DecodedPdu> faultyPdusOf(std::span<const DiscardedPdu> discarded);

/// The result of reassembling a PduSequence. Every PDU is included, with its field tree.
struct ReassemblyResult {
    /// If there are several messages, the one with the most unedited parts.
    DecodedMessage decoded;
    std::vector<DiscardedPdu> discarded;
    /// For each PDU in order of arrival, its index in `decoded.parts` followed by `discarded`.
    std::vector<std::size_t> order;
    /// The problems of the discarded PDUs come first, located by pduLocationKey(), since they explain missing
    /// parts. The conformance findings for the message follow.
    Problems problems;
};

/// The location key of the PDU at `position` in order of arrival, counted from 0.
std::string pduLocationKey(std::size_t position);

ReassemblyResult reassembleSequence(const PduSequence& pdus);

/// Maps a content range from one message to another with the same parts. Returns nothing if a part that holds
/// an end of the range is missing in `to`, or has content of a different length there.
std::optional<ContentRange> mapContentRange(ContentRange range, const DecodedMessage& from,
                                            const DecodedMessage& to);

}  // namespace ems
