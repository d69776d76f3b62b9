#pragma once

#include "core/base/bytes/bytes.h"

#include <unordered_map>

namespace ems {

/// A receipt names its message by the identifier that the response to that message gave. This follows the
/// responses in a capture, to find the message's sequence number again.
class SmppMessageIds {
public:
    /// A receipt finds at least this many responses before it.
    static constexpr std::size_t kRememberedResponses = 100'000;

    /// Call this for each SMPP PDU in turn. For a receipt it gives the low octet of that sequence number.
    std::optional<std::uint8_t> add(ByteSpan pdu);

private:
    using SequenceMap = std::unordered_map<std::string, std::uint8_t>;

    std::optional<std::uint8_t> find(std::string_view id) const;

    SequenceMap m_sequences;
    SequenceMap m_olderSequences;
};

}  // namespace ems
