#pragma once

#include "core/sms/planner/allowance.h"
#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

class PlanCache;

/// How one object travels, and why.
struct CodingChoice {
    std::size_t position = 0;
    Phrase how;
    std::size_t octets = 0;  ///< Of its elements, or its share of the compressed stream.
};

/// What is known of a planned message besides its segments.
struct PlanFacts {
    Problems problems;
    TextCodec codec;
    std::size_t charactersLeft = 0;  ///< In the last segment.
    std::vector<CodingChoice> choices;
    std::size_t textOctets = 0;  ///< With the characters of links, or of a payload.
    std::size_t styleOctets = 0;
    /// No way that docs/planner.md describes takes fewer segments. False where the search gave up first.
    bool provedLeast = false;
};

struct Segment {
    Bytes pdu;               ///< A TPDU has its SMSC prefix.
    std::size_t octets = 0;  ///< Of user data, out of 140; of a page or a string, without padding.
    Phrase endsBecause;
};

struct Plan : PlanFacts {
    std::vector<Segment> segments;  ///< None when `problems` has an error.
    ReadHints hints;                ///< The octets of a report alone can be read in more ways than one.
};

/// Codes a message as the fewest PDUs. The same message always gives the same PDUs; what cannot be sent gives
/// errors and no PDU at all.
Plan planMessage(const Message& message);
Plan planMessage(const Message& message, PlanCache& cache);

/// The segments of planMessage(), also where they are too many to send; nothing for any other error.
std::optional<std::size_t> countSegments(const Message& message, PlanCache& cache, const Bearer& bearer = {});

struct PackedSegment {
    UserData userData;
    Phrase endsBecause;
    std::optional<std::size_t> cutObject;  ///< The position of an object that goes on in the next segment.
};

/// A plan for any bearer, before the bearer's own fields are put around it.
struct Layout : PlanFacts {
    std::uint8_t dcs = 0;                 ///< As TP-DCS, or as that of a page.
    std::vector<PackedSegment> segments;  ///< A concatenation element comes first, and is not yet numbered.
};

Layout layOut(const Message& message, const Bearer& bearer, PlanCache& cache);

}  // namespace ems
