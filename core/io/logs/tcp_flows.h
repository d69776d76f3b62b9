#pragma once

#include "core/io/logs/tshark_json.h"

#include <deque>
#include <map>
#include <unordered_set>

namespace ems {

/// Tells repeated and missing data in the TCP connections of a capture. tshark's own analysis is switched
/// off, since it also drops a late segment whose first copy was never captured.
class TcpFlows {
public:
    /// A repeated PDU is recognised among this many before it.
    static constexpr std::size_t kRememberedPdus = 16'384;

    struct Gap {
        std::size_t packet = 0;  ///< The first that shows it.
        std::size_t octets = 0;
    };

    /// Call this for each packet over TCP, and then isRepeat() for each of its PDUs.
    void beginPacket(const DissectedPacket& packet);

    /// Whether the packet goes back to old data, and its connection has carried the same octets.
    bool isRepeat(ByteSpan pdu);

    /// For a protocol whose PDUs fill their connection: counts the octets of a new one.
    void account(std::size_t octets);

    /// The connections whose PDUs do not account for all their octets.
    std::vector<Gap> gaps() const;

private:
    /// One direction of a connection.
    struct Flow {
        std::uint32_t next = 0;  ///< The sequence number after the latest data.
        std::size_t spanned = 0;
        std::size_t accounted = 0;
        std::size_t shortSince = 0;
    };

    std::map<std::size_t, Flow> m_flows;
    std::size_t m_key = 0;
    bool m_goesBack = false;
    std::unordered_set<std::size_t> m_seen;
    std::deque<std::size_t> m_seenInOrder;
};

}  // namespace ems
