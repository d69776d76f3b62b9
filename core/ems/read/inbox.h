#pragma once

#include "core/ems/read/grouping.h"
#include "core/ems/read/received.h"

namespace ems {

/// The octets of a PDU, and the line of the file that they stood on.
struct RawPdu {
    Bytes octets;
    std::optional<std::size_t> line;
};

/// PDUs in any order, sorted into messages. A message is put together when it is asked for.
class Inbox {
public:
    explicit Inbox(std::vector<RawPdu> pdus, const ReadHints& hints = {});

    std::span<const PartGroup> groups() const { return m_groups; }
    std::size_t pduCount() const { return m_pdus.size(); }

    Received message(const PartGroup& group, Explain explain = Explain::No) const;

    /// One PDU on its own, with its field tree.
    DecodedPdu explained(std::size_t pdu) const;

private:
    ReadHints m_hints;
    std::vector<DecodedPdu> m_pdus;
    std::vector<PartGroup> m_groups;
};

}  // namespace ems
