#include "core/io/logs/dissected_packets.h"

#include "core/sms/wrappers/relay.h"
#include "core/sms/wrappers/smpp.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>

namespace ems {

namespace {

using LayerProtocol = DissectedLayer::Protocol;

/// The control layer repeats CP-DATA until it is acknowledged, for less than a minute (TS 24.011 10).
constexpr std::chrono::seconds kRadioRepeatTime{60};
constexpr std::size_t kRecentRadioMessages = 16;

constexpr ProblemKind kRetransmissions{
    "retransmissions", Severity::Note, "",
    sayN("Problem", "Skipped %n retransmitted PDU(s); the first is in this packet.")};
constexpr ProblemKind kTcpGap{"capture-gap", Severity::Warning, "",
                              sayN("Problem", "From here on, %n octet(s) of this SMPP connection are not in "
                                              "the capture or are no whole PDU; a message may be missing.")};
constexpr ProblemKind kRefusalInCapture{"refusal", Severity::Note, "",
                                        say("Problem", "%1 reports a failure: %2.")};

/// The layer directly before `inner`, if it is of that protocol and ends in the same octets.
const DissectedLayer* layerAround(const DissectedPacket& packet, const DissectedLayer& inner,
                                  LayerProtocol protocol) {
    if (&inner == packet.layers.data())
        return nullptr;
    const DissectedLayer& outer = *std::prev(&inner);
    return outer.protocol == protocol && asText(outer.octets).ends_with(asText(inner.octets)) ? &outer
                                                                                              : nullptr;
}

Direction directionIf(bool toHandset) {
    return toHandset ? Direction::ToHandset : Direction::FromHandset;
}

}  // namespace

void DissectedPacketReader::add(const DissectedPacket& packet) {
    m_number = std::max(m_number, packet.number);
    if (packet.tcp)
        m_tcp.beginPacket(packet);
    if (!packet.layers.empty() && packet.capturedOctets < packet.octets)
        report(problem::kPacketTruncated(packet.capturedOctets, packet.octets));
    for (std::size_t index = 0; index < packet.layers.size(); ++index) {
        const DissectedLayer& layer = packet.layers[index];
        switch (layer.protocol) {
        case LayerProtocol::Dtap: break;
        case LayerProtocol::Relay: noteRelayError(layer.octets); break;
        case LayerProtocol::Tpdu: addTpdu(packet, index); break;
        case LayerProtocol::Smpp: addSmpp(packet, layer.octets); break;
        case LayerProtocol::Broadcast: addBroadcast(packet, layer); break;
        }
    }
}

void DissectedPacketReader::finish() {
    for (const auto& [packet, octets] : m_tcp.gaps())
        m_sink.problem(locatedAt(kTcpGap(octets), packet, {.packet = true}));
    if (m_retransmissions > 0)
        m_sink.problem(
            locatedAt(kRetransmissions(m_retransmissions), m_firstRetransmission, {.packet = true}));
}

void DissectedPacketReader::addTpdu(const DissectedPacket& packet, std::size_t layer) {
    const DissectedLayer* outermost = &packet.layers[layer];
    CaptureMetadata metadata{.smsc = false, .direction = outermost->toHandset.transform(directionIf)};
    for (const auto& [protocol, wrapper] :
         {std::pair(LayerProtocol::Relay, Wrapper::Relay), {LayerProtocol::Dtap, Wrapper::CpData}}) {
        const DissectedLayer* outer = layerAround(packet, *outermost, protocol);
        if (!outer || !looksLike(wrapper, outer->octets))
            break;
        outermost = outer;
        metadata.wrapper = wrapper;
    }
    if (!passOver(packet, outermost->octets))
        put(packet, outermost->octets, metadata);
}

void DissectedPacketReader::addSmpp(const DissectedPacket& packet, const Bytes& octets) {
    if (passOver(packet, octets))
        return;
    if (packet.tcp)
        m_tcp.account(octets.size());
    if (const auto header = smppHeaderOf(octets);
        header && isResponse(header->command) && header->status != 0)
        report(kRefusalInCapture(smppCommandName(header->command), smppStatusName(header->status)));
    // The service centre listens, and so has the lower port as a rule. Only data_sm needs that guess.
    const bool fromCenter = packet.tcp && packet.tcp->sourcePort < packet.tcp->destinationPort;
    put(packet, octets,
        {.direction = directionIf(fromCenter),
         .wrapper = Wrapper::Smpp,
         .answeredSequence = m_messageIds.add(octets)});
}

void DissectedPacketReader::addBroadcast(const DissectedPacket& packet, const DissectedLayer& layer) {
    // tshark shows the joined text as a second layer, which has no page number.
    if (layer.toHandset)
        put(packet, layer.octets, {.smsc = false, .broadcast = true});
}

/// With a TPDU, that tells of the failure as a message of its own.
void DissectedPacketReader::noteRelayError(const Bytes& octets) {
    if (const auto cause = causeOfBareRelayError(octets))
        report(kRefusalInCapture(nameOf(RelayType::Error), relayCauseName(*cause)));
}

bool DissectedPacketReader::passOver(const DissectedPacket& packet, const Bytes& octets) {
    if (!isRetransmission(packet, octets))
        return false;
    if (m_retransmissions++ == 0)
        m_firstRetransmission = m_number;
    return true;
}

/// tshark itself passes over what SCTP repeats. Equal octets elsewhere in a network may be messages to
/// different handsets.
bool DissectedPacketReader::isRetransmission(const DissectedPacket& packet, const Bytes& octets) {
    if (packet.tcp)
        return m_tcp.isRepeat(octets);
    if (!packet.fromRadio)
        return packet.sipResend;
    const auto now = packet.time.value_or(std::chrono::sys_seconds());
    if (std::ranges::any_of(m_recentOnRadio, [&](const RadioMessage& each) {
            return each.octets == octets && now - each.time < kRadioRepeatTime;
        }))
        return true;
    if (m_recentOnRadio.size() == kRecentRadioMessages)
        m_recentOnRadio.pop_front();
    m_recentOnRadio.push_back({octets, now});
    return false;
}

void DissectedPacketReader::put(const DissectedPacket& packet, const Bytes& octets,
                                CaptureMetadata metadata) {
    metadata.packet = true;
    metadata.captured = packet.time;
    for (RawPdu& pdu : wrappedPdus({octets, m_number, metadata}, metadata.wrapper)) {
        ++m_pduCount;
        m_sink.pdu(std::move(pdu));
    }
}

void DissectedPacketReader::report(Problem problem) const {
    m_sink.problem(locatedAt(std::move(problem), m_number, {.packet = true}));
}

}  // namespace ems
