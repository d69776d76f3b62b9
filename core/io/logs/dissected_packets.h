#pragma once

#include "core/io/logs/log.h"
#include "core/io/logs/smpp_message_ids.h"
#include "core/io/logs/tcp_flows.h"

#include <deque>

namespace ems {

namespace problem {
constexpr ProblemKind kPacketTruncated{"packet-cut", Severity::Warning, "",
                                       say("Problem", "Only %1 of the packet’s %2 octets were captured.")};
}

/// Takes the PDUs out of the packets that tshark has dissected, each in the outermost wrapper that we read.
class DissectedPacketReader {
public:
    explicit DissectedPacketReader(const LogSink& sink) : m_sink(sink) {}

    void add(const DissectedPacket& packet);
    /// Reports how many retransmissions were passed over, and what the connections lack.
    void finish();

    std::size_t pduCount() const { return m_pduCount; }

private:
    struct RadioMessage {
        Bytes octets;
        std::chrono::sys_seconds time;
    };

    void addTpdu(const DissectedPacket& packet, std::size_t layer);
    void addSmpp(const DissectedPacket& packet, const Bytes& octets);
    void addBroadcast(const DissectedPacket& packet, const DissectedLayer& layer);
    void noteRelayError(const Bytes& octets);
    /// Counts the octets if they are a retransmission.
    bool passOver(const DissectedPacket& packet, const Bytes& octets);
    bool isRetransmission(const DissectedPacket& packet, const Bytes& octets);
    void put(const DissectedPacket& packet, const Bytes& octets, CaptureMetadata metadata);
    void report(Problem problem) const;

    const LogSink& m_sink;
    std::size_t m_number = 0;
    std::size_t m_pduCount = 0;
    TcpFlows m_tcp;
    SmppMessageIds m_messageIds;
    std::deque<RadioMessage> m_recentOnRadio;
    std::size_t m_retransmissions = 0;
    std::size_t m_firstRetransmission = 0;
};

}  // namespace ems
