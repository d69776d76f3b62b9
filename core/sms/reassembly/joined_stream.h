#pragma once

#include "core/sms/reassembly/assembly.h"

namespace ems {

/// The share of a stream that one element holds.
struct Share {
    std::size_t part = 0;
    std::size_t element = 0;
    BitRange bits;           ///< In its PDU.
    ByteSpan octets;         ///< Owned by the assembly's parts.
    std::size_t offset = 0;  ///< In the stream.
};

/// An extended object or a compressed stream, with its head, from the elements that carried it.
struct JoinedStream {
    std::vector<Share> shares;
    std::size_t size = 0;  ///< By its head.

    /// The octets from the start to the first that was lost.
    std::size_t intact() const;
    /// The first `count` octets, with `filler` for those that were lost.
    Bytes octets(std::size_t count, std::uint8_t filler) const;
    /// Where bits of the stream lie in the PDUs; for bits that were lost, the end of the share before them.
    PartBits locate(const BitRange& bits) const;
};

/// Joins all fragments with this identifier, and reports those that fit no stream.
std::vector<JoinedStream> joinStreams(Assembly& assembly, Iei iei);

/// Puts fields that were read from the stream into the trees of its parts, cut where the parts cut them.
/// `summary` becomes the meaning of the elements that carry it.
void graftFields(Assembly& assembly, const JoinedStream& stream, const FieldTree& fields,
                 const Phrase& summary);

}  // namespace ems
