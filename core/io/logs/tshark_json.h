#pragma once

#include "core/base/bytes/bytes.h"

#include <chrono>
#include <functional>

namespace ems {

/// The octets of one protocol within a packet, after tshark has joined the fragments below it.
struct DissectedLayer {
    enum class Protocol : std::uint8_t { Dtap, Relay, Tpdu, Smpp, Broadcast };

    Protocol protocol = Protocol::Tpdu;
    Bytes octets;
    std::optional<bool> toHandset;  ///< Set once tshark has read a TPDU's address or a page's number.
};

/// What matters for SMS in one packet of a capture.
struct DissectedPacket {
    struct Tcp {
        std::size_t stream = 0;
        std::size_t sourcePort = 0;
        std::size_t destinationPort = 0;
        std::uint32_t sequence = 0;
        std::uint32_t length = 0;
    };

    std::size_t number = 0;
    std::optional<std::chrono::sys_seconds> time;
    std::size_t octets = 0;
    std::size_t capturedOctets = 0;
    std::optional<Tcp> tcp;
    bool sipResend = false;
    bool fromRadio = false;              ///< It was recorded at one handset or cell, as GSMTAP.
    std::vector<DissectedLayer> layers;  ///< An outer one comes before those in it.
};

/// Reads the output of `tshark -T json -x` as it arrives. That has one key in each line, and repeats a key
/// for each PDU of a packet, which a JSON parser would drop. Lines that say nothing of SMS are passed over.
class TsharkJsonReader {
public:
    explicit TsharkJsonReader(std::function<void(const DissectedPacket&)> onPacket)
        : m_onPacket(std::move(onPacket)) {}

    /// Takes any piece of the output.
    void add(std::string_view text);

private:
    void readLine(std::string_view line);
    void readKey(std::string_view key, std::string_view value);
    void readTcpKey(std::string_view key, std::uint32_t value);

    std::function<void(const DissectedPacket&)> m_onPacket;
    std::string m_unfinishedLine;
    DissectedPacket m_packet;
    std::optional<DissectedLayer::Protocol> m_octetsFollow;
};

}  // namespace ems
