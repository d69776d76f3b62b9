#pragma once

#include "core/sms/reassembly/assembly.h"

namespace ems {

/// The fragment of a stream that one element holds.
struct StreamFragment {
    std::size_t part = 0;
    std::size_t element = 0;
    BitRange bits;           ///< In its PDU.
    ByteSpan octets;         ///< Owned by the assembly's parts.
    std::size_t offset = 0;  ///< In the stream.
};

/// An extended object or a compressed stream, including its header, joined from the elements that carried it.
struct JoinedStream {
    std::vector<StreamFragment> fragments;
    std::size_t size = 0;  ///< According to its header.

    /// The octets from the start to the first that was lost.
    std::size_t intactOctets() const;
    /// The first `count` octets, with `filler` for those that were lost.
    Bytes octets(std::size_t count, std::uint8_t filler) const;
    /// Locates bits of the stream in the PDUs. Lost bits map to the end of the preceding fragment.
    PartBits locate(const BitRange& bits) const;
};

/// Joins all fragments with this identifier, and reports those that fit no stream.
std::vector<JoinedStream> joinStreams(AssemblyState& assembly, Iei iei);

/// Adds fields that were read from the stream to the field trees of its parts, split at the part boundaries.
/// `summary` becomes the meaning of the elements that carry the stream.
void attachFields(AssemblyState& assembly, const JoinedStream& stream, const FieldTree& fields,
                  const Phrase& summary);

}  // namespace ems
