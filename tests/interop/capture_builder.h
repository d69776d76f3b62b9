// Captures of raw IPv4 packets, between a client and a service centre with addresses for documentation.
#pragma once

#include "core/base/bytes/bytes.h"
#include "tests/support/files.h"

namespace ems::test {

class CaptureBuilder {
public:
    static constexpr std::int64_t kFirstSecond = 1'790'000'000;
    enum class From : bool { Client, Center };

    /// `offset` is the place of `data` in its direction of the connection.
    CaptureBuilder& tcp(std::size_t offset, ByteSpan data, std::size_t centerPort = 2775,
                        From from = From::Client) {
        Bytes segment;
        append16(segment, from == From::Client ? kClientPort : centerPort);
        append16(segment, from == From::Client ? centerPort : kClientPort);
        // The sequence numbers wrap around within the first PDU.
        appendWord(segment, 0xFFFF'FFF0 + offset);
        append(segment, hex("00000001 5018 FFFF 0000 0000"));
        append(segment, data);
        return ip(6, segment, from);
    }

    CaptureBuilder& udp(std::size_t port, ByteSpan data) {
        Bytes datagram;
        for (const std::size_t field : {port, port, 8 + data.size(), 0UZ})
            append16(datagram, field);
        append(datagram, data);
        return ip(17, datagram, From::Client);
    }

    std::string file() const { return std::string(asText(m_file)); }

private:
    static constexpr std::size_t kClientPort = 40'000;

    static void appendWord(Bytes& to, std::size_t value) {
        append16(to, value >> 16);
        append16(to, value);
    }

    /// Each packet comes a second after the one before.
    CaptureBuilder& ip(std::uint8_t protocol, const Bytes& payload, From from) {
        const std::size_t size = 20 + payload.size();
        for (const std::size_t word : {kFirstSecond + m_packets++, 0UZ, size, size})
            appendWord(m_file, word);
        append16(m_file, 0x4500);
        append16(m_file, size);
        append(m_file, hex("0001 0000 40" + toHex(protocol) + "0000"));
        append(m_file, hex(from == From::Client ? "C0000201 C0000202" : "C0000202 C0000201"));
        append(m_file, payload);
        return *this;
    }

    Bytes m_file = hex("A1B2C3D4 00020004 00000000 00000000 00040000 00000065");
    std::size_t m_packets = 0;
};

}  // namespace ems::test
