#pragma once

#include "core/sms/reassembly/grouping.h"

#include <map>

/// E-mail in separate messages that are linked by "+" (3.8.3).
namespace ems {

/// The units of the body that the "+" at each end takes; 0 where there is none.
struct ChainMarks {
    std::size_t opening = 0;
    std::size_t closing = 0;

    bool any() const { return opening + closing > 0; }
};
ChainMarks chainMarksOf(const Pdu& pdu);

/// Numbers the parts if they are such a chain, and returns whether they are.
bool numberEmailChain(std::span<DecodedPdu> parts);

/// Collects the messages of chains, which have no numbers and so must arrive in order. Ordinary text can end
/// with "+" too, so a chain starts only with the protocol identifier for e-mail, or with an e-mail address.
class EmailChainGrouper {
public:
    using Handler = std::function<void(PduGroup)>;

    /// Takes a PDU that has a mark and no concatenation element.
    void add(IndexedPdu&& indexedPdu, const Handler& deliver);
    /// Delivers the chains that have had no part since the PDU of that index.
    void closeBefore(std::size_t index, const Handler& deliver);

private:
    using Key = std::pair<PduType, std::string>;

    static Key keyOf(const DecodedPdu& decoded);

    std::map<std::size_t, PduGroup> m_open;  ///< By the index of their last part.
    std::map<Key, std::size_t> m_lastIndex;
};

}  // namespace ems
