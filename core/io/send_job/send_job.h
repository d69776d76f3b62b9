#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

enum class SendStatus : std::uint8_t {
    Waiting,
    Sent,
    Unknown,  ///< Given to the modem or the service centre, which never reported a result.
    Skipped,  ///< Not asked for.
};

/// What a service centre reported of a segment after it took it.
struct Receipt {
    Phrase text;
    bool isFinal = true;
    bool delivered = false;
};

struct JobSegment {
    DecodedPdu pdu;
    SendStatus status = SendStatus::Waiting;
    std::string reference;          ///< The modem's TP-MR, or the service centre's message_id. May be empty.
    std::optional<Phrase> refusal;  ///< Why the last attempt to send it was refused.
    std::optional<Receipt> receipt;

    /// One of unknown status is sent again: a receiver discards a duplicate, but cannot do without a part.
    bool remains() const { return status == SendStatus::Waiting || status == SendStatus::Unknown; }
    bool asksForReceipt() const { return pdu.pdu->head.statusReport; }
    bool lacksReceipt() const {
        return status == SendStatus::Sent && asksForReceipt() && !(receipt && receipt->isFinal);
    }
    const Address& address() const { return pdu.pdu->head.address; }
};

/// The segments of one or more messages, and which of them have been sent.
struct SendJob {
    std::vector<JobSegment> segments;

    /// The indices of the segments that a start or a retry sends.
    std::vector<std::size_t> remaining() const;
    std::size_t count(SendStatus status) const;

    /// The addresses of the remaining segments, each once. Of many, it names the first few and counts the
    /// rest.
    Phrase recipients() const;

    /// Skips all segments except those in a 1-based list such as "2,4-6". Returns false for an invalid list.
    bool restrictTo(std::string_view ranges);
};

/// Refuses a PDU that cannot be read, and a message without an address.
Result<SendJob> makeSendJob(std::span<const DecodedPdu> pdus);

/// Formats ascending indices as a list for restrictTo().
std::string toRanges(std::span<const std::size_t> indices);

}  // namespace ems
