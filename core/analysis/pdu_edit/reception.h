#pragma once

#include "core/sms/reassembly/wire.h"

namespace ems {

/// Why a PDU has no share in the message that is shown.
enum class Aside : std::uint8_t {
    Duplicate,     ///< The receiver has this part already.
    Repeat,        ///< A copy that nothing marks as one, so that it is shown again.
    OtherMessage,  ///< It has another key, or no concatenation element.
    Unreadable,
};

Wording nameOf(Aside why);

/// What the receiver does with it.
Wording fateOf(Aside why);

struct AsidePdu {
    DecodedPdu decoded;
    Aside why = Aside::Duplicate;
};

/// What a receiver makes of a wire, with every PDU accounted for and explained.
struct Reception {
    /// Of several messages, the one that kept the most of its untouched parts.
    Received received;
    std::vector<AsidePdu> aside;
    /// For each arrival, its index among `received.parts` and then `aside`.
    std::vector<std::size_t> order;
    /// First those of the PDUs aside, placed by arrivalKey(), since they explain the parts that are missing.
    /// Then the conformance check's findings on the message.
    Problems problems;
};

/// Names the PDU at a place in the order of arrival, from 0.
std::string arrivalKey(std::size_t position);

Reception receive(const Wire& wire);

/// Where content of one message stands in another of the same parts. Nothing where a part that holds an end
/// of the range is missing there, or has a share of another length.
std::optional<ContentRange> carriedOver(ContentRange range, const Received& from, const Received& to);

}  // namespace ems
