#pragma once

#include "core/sms/planner/plan.h"

/// The two ways to send e-mail that concern the split: a header element, and a chain of messages.
namespace ems {

/// Gives each segment's e-mail header element the length of that segment's share of the header
/// (9.2.3.24.11). A length that the envelope leaves open is counted from the text.
void shareOutEmailHeader(std::span<PackedSegment> segments, const TextCodec& codec);

/// Plans plain text as separate messages, each but the first starting and each but the last ending with "+"
/// (3.8.3).
Plan planEmailChain(const Message& message);

}  // namespace ems
