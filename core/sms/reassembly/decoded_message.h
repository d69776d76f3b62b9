#pragma once

#include "core/sms/message/message.h"
#include "core/sms/reassembly/origin.h"
#include "core/sms/tpdu/pdu_reader.h"

namespace ems {

/// Parts that did not arrive, at the place where their content belongs.
struct MissingParts {
    std::size_t position = 0;
    std::size_t first = 1;  ///< Part numbers.
    std::size_t last = 1;
    bool operator==(const MissingParts&) const = default;
};

/// A message as a handset would put it together from the parts that arrived.
struct DecodedMessage {
    Message message;
    std::vector<DecodedPdu> parts;
    std::size_t totalParts = 1;
    Alphabet alphabet = Alphabet::Gsm7;
    Phrase purpose;  ///< What kind of Nokia message it is, or what its port is for; else empty.
    std::size_t extendedOctets = 0;  ///< Of all extended objects and reuses with their headers, uncompressed.
    std::vector<MissingParts> gaps;
    Problems problems;                            ///< Those of the parts too.
    std::vector<ContentOrigin> origins;           ///< With Explain::Yes.
    std::vector<ObjectDataOrigin> objectData;     ///< Likewise.
    std::vector<ExpandedStream> expandedStreams;  ///< Likewise.
    /// For each part, the position where its content starts. An object belongs to the part with its first
    /// octet.
    std::vector<std::size_t> partStarts;

    bool readable() const { return !parts.empty() && parts.front().pdu.has_value(); }
    std::vector<std::size_t> missing() const;
};

/// `parts` are the parts of one message, sorted by part number. With Explain::Yes they must have field trees,
/// which are extended with the fields that can only be decoded from the whole message.
DecodedMessage assemble(std::vector<DecodedPdu> parts, Explain explain = Explain::No);

}  // namespace ems
