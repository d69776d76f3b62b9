#pragma once

#include "core/sms/planner/bearer.h"
#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

class PlanCache;

/// How one object is encoded, and why.
struct CodingChoice {
    std::size_t position = 0;
    Phrase description;
    std::size_t octets = 0;       ///< Of its elements, or its share of the compressed stream.
    bool extendedToSave = false;  ///< Basic EMS could carry it unchanged, but would take more room.
};

/// Everything about a planned message other than its segments.
struct PlanSummary {
    Problems problems;
    TextCodec codec;
    std::size_t charactersLeft = 0;  ///< In the last segment.
    std::vector<CodingChoice> choices;
    std::size_t textOctets = 0;  ///< With the characters of links, or of a payload.
    std::size_t styleOctets = 0;
    /// True if no encoding described in docs/planner.md needs fewer segments; false if the search stopped
    /// early.
    bool provedMinimal = false;
};

struct Segment {
    Bytes pdu;               ///< A TPDU has its SMSC prefix.
    std::size_t octets = 0;  ///< Of user data, out of 140; of a page or a string, without padding.
    Phrase endReason;
};

struct Plan : PlanSummary {
    std::vector<Segment> segments;  ///< None when `problems` has an error.
    DecodeOptions decodeOptions;    ///< Needed because a report's octets alone are ambiguous.
};

/// Encodes a message in the fewest PDUs. The result is deterministic. A message that cannot be sent gives
/// errors and no PDUs.
Plan planMessage(const Message& message);
Plan planMessage(const Message& message, PlanCache& cache);

/// The number of segments that planMessage() needs, even above the limit. Returns nothing for any other
/// error.
std::optional<std::size_t> countSegments(const Message& message, PlanCache& cache, const Bearer& bearer = {});

struct PackedSegment {
    UserData userData;
    Phrase endReason;
    std::optional<std::size_t> splitObject;  ///< The position of an object that goes on in the next segment.
};

/// The user data of the segments for any bearer, before the bearer's own fields are added.
struct SegmentLayout : PlanSummary {
    std::uint8_t dcs = 0;                 ///< As TP-DCS, or as that of a page.
    std::vector<PackedSegment> segments;  ///< A concatenation element comes first, and is not yet numbered.
};

SegmentLayout layOut(const Message& message, const Bearer& bearer, PlanCache& cache);

}  // namespace ems
