#pragma once

#include "core/io/pdu_export/export_formats.h"

namespace ems::modem {

enum class SendStatus : std::uint8_t {
    Waiting,
    Sent,
    Unknown,  ///< Given to the modem, which never reported a result.
    Skipped,  ///< Not asked for.
};

struct JobSegment {
    AtSubmission submission;
    SendStatus status = SendStatus::Waiting;
    std::optional<int> reference;  ///< The TP-MR that the modem gave it.
};

/// The segments of a message, and which of them have been sent.
struct SendJob {
    std::vector<JobSegment> segments;

    /// The indices of the segments that a start or a retry sends. This includes those of unknown status: a
    /// receiver discards a duplicate, but cannot do without a missing part.
    std::vector<std::size_t> remaining() const;

    /// Skips all segments except those in a 1-based list such as "2,4-6". Returns false for an invalid list.
    bool restrictTo(std::string_view ranges);
};

/// Refuses what a modem cannot send, and a message without an address.
Result<SendJob> makeSendJob(std::span<const DecodedPdu> pdus);

/// Formats ascending indices as a list for restrictTo().
std::string toRanges(std::span<const std::size_t> indices);

}  // namespace ems::modem
