#pragma once

#include "core/message/message.h"

namespace ems {

struct Segment {
    Bytes pdu;               ///< With the SMSC prefix.
    std::size_t octets = 0;  ///< Of user data, out of 140.
    Phrase endsBecause;
};

/// How one object travels, and why.
struct CodingChoice {
    std::size_t position = 0;
    Phrase how;
};

struct Plan {
    std::vector<Segment> segments;  ///< None when `problems` has an error.
    Problems problems;
    TextCodec codec;
    std::size_t charactersLeft = 0;  ///< In the last segment.
    std::vector<CodingChoice> choices;
};

/// Codes a message as PDUs. The same message always gives the same PDUs; what cannot be sent gives errors
/// and no PDU at all.
Plan planMessage(const Message& message);

}  // namespace ems
