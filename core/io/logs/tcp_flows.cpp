#include "core/io/logs/tcp_flows.h"

#include <algorithm>

namespace ems {

void TcpFlows::beginPacket(const DissectedPacket& packet) {
    const DissectedPacket::Tcp& tcp = packet.tcp.value();
    m_key = tcp.stream << 16 | tcp.sourcePort;
    Flow& flow = m_flows.try_emplace(m_key, Flow{tcp.sequence}).first->second;
    // Sequence numbers wrap around.
    const auto beyond = [&flow](std::uint32_t sequence) {
        return static_cast<std::int32_t>(sequence - flow.next);
    };
    m_goesBack = beyond(tcp.sequence) < 0;
    if (flow.accounted >= flow.spanned)
        flow.shortSince = packet.number;
    if (const std::int32_t added = beyond(tcp.sequence + tcp.length); added > 0) {
        flow.spanned += added;
        flow.next += added;
    }
}

bool TcpFlows::isRepeat(ByteSpan pdu) {
    const std::size_t hash = std::hash<std::string_view>()(asText(pdu)) + m_key;
    if (!m_seen.insert(hash).second)
        return m_goesBack;
    m_seenInOrder.push_back(hash);
    if (m_seenInOrder.size() > kRememberedPdus) {
        m_seen.erase(m_seenInOrder.front());
        m_seenInOrder.pop_front();
    }
    return false;
}

void TcpFlows::account(std::size_t octets) {
    m_flows.at(m_key).accounted += octets;
}

std::vector<TcpFlows::Gap> TcpFlows::gaps() const {
    std::vector<Gap> found;
    for (const auto& [key, flow] : m_flows)
        if (flow.accounted > 0 && flow.accounted < flow.spanned)
            found.push_back({flow.shortSince, flow.spanned - flow.accounted});
    std::ranges::sort(found, {}, &Gap::packet);
    return found;
}

}  // namespace ems
