#pragma once

#include "core/io/pdu_export/hand_over.h"

namespace ems::modem {

enum class Fate : std::uint8_t {
    Waiting,
    Sent,
    Unknown,  ///< The modem took it, but never said whether it went.
    Skipped,  ///< Not asked for.
};

struct JobSegment {
    AtSubmission submission;
    Fate fate = Fate::Waiting;
    std::optional<int> reference;  ///< The TP-MR that the modem gave it.
};

/// The segments of a message, and which of them went.
struct Job {
    std::vector<JobSegment> segments;

    /// The indices of those that a start or a retry sends. An unknown one is among them: a receiver leaves a
    /// second copy aside, but waits in vain for a missing part.
    std::vector<std::size_t> left() const;

    /// Skips all but those of a list such as "2,4-6", which counts from 1. False for a wrong list.
    bool confineTo(std::string_view ranges);
};

/// Refuses what a modem cannot send, and a message without an address.
Result<Job> jobFor(std::span<const DecodedPdu> pdus);

/// Rising indices as a list for confineTo().
std::string toRanges(std::span<const std::size_t> indices);

}  // namespace ems::modem
