#pragma once

#include "core/sms/reassembly/decoded_message.h"
#include "core/sms/reassembly/grouping.h"

namespace ems {

namespace problem {
constexpr ProblemKind kClosedEarly{"closed-early", Severity::Note, "",
                                   say("Problem", "Too many PDUs were waiting, so this message was closed "
                                                  "early; a later part or copy of it starts a new message.")};
}

/// The octets of a PDU, and the line of the file that they came from.
struct RawPdu {
    Bytes octets;
    std::optional<std::size_t> line;
    CaptureMetadata metadata;
};

/// The octets of `raw` read as `wrapper`: a PDU for each of pdusIn(), with the line and metadata of `raw`.
std::vector<RawPdu> wrappedPdus(const RawPdu& raw, Wrapper wrapper);

/// Adds the location of a PDU in its file to a problem: the line, or the packet number as the key.
Problem locatedAt(Problem problem, std::optional<std::size_t> line, const CaptureMetadata& metadata);

/// Decodes a PDU using its capture metadata. The user's `decodeOptions` take precedence.
DecodedPdu readRawPdu(RawPdu raw, const DecodeOptions& decodeOptions = {}, Explain explain = Explain::No);

/// Decodes the PDU again, with its field tree.
DecodedPdu readWithFields(const IndexedPdu& indexedPdu, const DecodeOptions& decodeOptions);

/// Assembles a message and reports its duplicates. `decodeOptions` must be those that its parts were read
/// with.
DecodedMessage assembleGroup(PduGroup message, const DecodeOptions& decodeOptions = {},
                             Explain explain = Explain::No);

/// The PDUs of one message, as indices into the list that was grouped.
struct PduGroupIndices {
    std::size_t first = 0;
    std::vector<std::size_t> parts;  ///< In the order of their part numbers, each number once.
    std::size_t duplicates = 0;
    std::vector<std::size_t> faultyCopies;  ///< The duplicates that have an error.
    bool closedEarly = false;
};

/// Groups PDUs in any order into messages, sorted by first appearance. Only the octets are stored: a message
/// is assembled on demand.
class Reassembler {
public:
    explicit Reassembler(std::vector<RawPdu> pdus, const DecodeOptions& decodeOptions = {});

    std::span<const PduGroupIndices> groups() const { return m_groups; }

    DecodedMessage message(const PduGroupIndices& group, Explain explain = Explain::No) const;

private:
    DecodeOptions m_decodeOptions;
    std::vector<RawPdu> m_pdus;
    std::vector<PduGroupIndices> m_groups;
};

}  // namespace ems
