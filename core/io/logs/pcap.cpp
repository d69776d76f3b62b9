#include "core/io/logs/pcap.h"

#include "core/platform/system/posix.h"

#include <pcap/pcap.h>

#include <algorithm>
#include <array>
#include <cstdio>

namespace ems {

namespace {

constexpr int kExportedPduLink = 252;
constexpr std::size_t kEndTag = 0;
constexpr std::size_t kDissectorTag = 12;
constexpr std::size_t kDirectionTag = 35;
constexpr std::string_view kSmsDissector = "gsm_sms";
constexpr std::string_view kBroadcastDissector = "gsm_cbs";
constexpr std::size_t kMaxPacketOctets = 1024;

constexpr ProblemKind kBrokenCapture{"broken-capture", Severity::Error, "",
                                     say("Problem", "The capture cannot be read from here on: %1.")};
constexpr ProblemKind kOtherLinkType{
    "link-type", Severity::Error, "",
    say("Problem", "The capture has the link type “%1”; only exported PDUs (link type 252) are read.")};
constexpr ProblemKind kBrokenTags{"broken-packet", Severity::Error, "",
                                  say("Problem", "The packet ends within the tags before its PDU.")};
constexpr ProblemKind kPacketTooLong{"packet-too-long", Severity::Error, "9.2.2",
                                     say("Problem", "The packet holds %1 octets; a TPDU has at most 164.")};
constexpr ProblemKind kPacketTruncated{"packet-cut", Severity::Warning, "",
                                       say("Problem", "Only %1 of the packet’s %2 octets were captured.")};
constexpr ProblemKind kOtherPackets{
    "other-packets", Severity::Note, "",
    sayN("Problem", "Passed over %n packet(s) of protocols other than SMS, such as “%1”.")};

struct ExportedPdu {
    std::string_view dissector;
    std::optional<Direction> direction;
    ByteSpan payload;
};

/// Wireshark uses the network's point of view: 0 is sent to the handset, and 1 received from it.
std::optional<Direction> directionByTag(ByteSpan value) {
    if (value.size() != 4 || value[0] + value[1] + value[2] != 0 || value[3] > 1)
        return std::nullopt;
    return value[3] == 1 ? Direction::FromHandset : Direction::ToHandset;
}

std::optional<ExportedPdu> readTags(ByteSpan packet) {
    ExportedPdu exported;
    while (packet.size() >= 4) {
        const std::size_t tag = packet[0] << 8 | packet[1];
        const std::size_t size = packet[2] << 8 | packet[3];
        if (packet.size() < 4 + size)
            break;
        const ByteSpan value = packet.subspan(4, size);
        packet = packet.subspan(4 + size);
        if (tag == kDissectorTag)
            exported.dissector = asText(value).substr(0, asText(value).find('\0'));
        if (tag == kDirectionTag)
            exported.direction = directionByTag(value);
        if (tag == kEndTag) {
            exported.payload = packet;
            return exported;
        }
    }
    return std::nullopt;
}

class PacketReader {
public:
    explicit PacketReader(const LogSink& sink) : m_sink(sink) {}

    void add(const pcap_pkthdr& header, ByteSpan packet) {
        const auto exported = readTags(packet);
        const bool broadcast = exported && exported->dissector == kBroadcastDissector;
        if (!exported) {
            report(kBrokenTags());
        } else if (exported->dissector != kSmsDissector && !broadcast) {
            if (m_otherPacketCount++ == 0)
                m_firstOther = atCurrentPacket(kOtherPackets(0, exported->dissector));
        } else if (exported->payload.size() > kMaxPacketOctets) {
            report(kPacketTooLong(exported->payload.size()));
        } else {
            if (header.caplen < header.len)
                report(kPacketTruncated(header.caplen, header.len));
            CaptureMetadata metadata{false, exported->direction, broadcast, true};
            if (header.ts.tv_sec > 0)
                metadata.captured = std::chrono::sys_seconds(std::chrono::seconds(header.ts.tv_sec));
            m_sink.pdu({toBytes(exported->payload), m_number, metadata});
        }
        ++m_number;
    }

    void report(Problem problem) const { m_sink.problem(atCurrentPacket(std::move(problem))); }

    void finish() {
        if (m_otherPacketCount == 0)
            return;
        m_firstOther.cause.arguments.front() = m_otherPacketCount;
        m_sink.problem(std::move(m_firstOther));
    }

private:
    Problem atCurrentPacket(Problem problem) const {
        return locatedAt(std::move(problem), m_number, {.packet = true});
    }

    const LogSink& m_sink;
    std::size_t m_number = 1;
    std::size_t m_otherPacketCount = 0;
    Problem m_firstOther;
};

using CaptureHandle = std::unique_ptr<pcap_t, void (*)(pcap_t*)>;

/// libpcap reads only from a FILE, so the source is wrapped in one.
Result<CaptureHandle> openCapture(BlockSource& source) {
    std::FILE* file = posix::openStream([&source](std::span<char> buffer) {
        const auto octets = source.take(buffer.size());
        std::ranges::copy(octets, buffer.begin());
        return octets.size();
    });
    if (!file)
        throw std::bad_alloc();
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    if (pcap_t* capture = pcap_fopen_offline(file, error.data()))
        return CaptureHandle(capture, pcap_close);
    std::fclose(file);
    return fail(kBrokenCapture(error.data()));
}

void append32(Bytes& to, std::size_t value) {
    append16(to, value >> 16);
    append16(to, value);
}

}  // namespace

bool isCapture(std::string_view head) {
    // pcap with microseconds and nanoseconds, each in both byte orders, and pcapng with its byte-order magic.
    constexpr auto kMagic = std::to_array<std::string_view>(
        {"\xA1\xB2\xC3\xD4", "\xD4\xC3\xB2\xA1", "\xA1\xB2\x3C\x4D", "\x4D\x3C\xB2\xA1"});
    if (head.starts_with("\n\r\r\n") && head.size() >= 12)
        return head.substr(8, 4) == "\x1A\x2B\x3C\x4D" || head.substr(8, 4) == "\x4D\x3C\x2B\x1A";
    return std::ranges::count(kMagic, head.substr(0, 4)) > 0;
}

void readCapture(BlockSource& source, const LogSink& sink) {
    const auto capture = openCapture(source);
    if (!capture) {
        sink.problem(capture.error());
        return;
    }
    if (const int link = pcap_datalink(capture->get()); link != kExportedPduLink) {
        sink.problem(kOtherLinkType(pcap_datalink_val_to_description_or_dlt(link)));
        return;
    }
    PacketReader packets(sink);
    pcap_pkthdr* header = nullptr;
    const std::uint8_t* data = nullptr;
    int status = 0;
    while ((status = pcap_next_ex(capture->get(), &header, &data)) == 1)
        packets.add(*header, {data, header->caplen});
    if (status == PCAP_ERROR && !source.failure())
        packets.report(kBrokenCapture(pcap_geterr(capture->get())));
    packets.finish();
}

Bytes captureHeader() {
    // The magic, version 2.4, two unused words, the longest packet and the link type.
    Bytes header;
    for (const std::size_t word : {0xA1B2C3D4U, 0x00020004U, 0U, 0U, 0xFFFFU, unsigned{kExportedPduLink}})
        append32(header, word);
    return header;
}

void appendPacket(Bytes& capture, ByteSpan tpdu, const CaptureMetadata& metadata) {
    const std::string_view dissector = metadata.broadcast ? kBroadcastDissector : kSmsDissector;
    Bytes packet;
    append16(packet, kDissectorTag);
    append16(packet, dissector.size() + 1);
    append(packet, asBytes(dissector));
    packet.push_back(0);
    append16(packet, kDirectionTag);
    append16(packet, 4);
    append32(packet, metadata.direction == Direction::FromHandset ? 1 : 0);
    append32(packet, kEndTag);
    append(packet, tpdu);

    // No time, so that the same PDUs always give the same file.
    for (const std::size_t word : {0UZ, 0UZ, packet.size(), packet.size()})
        append32(capture, word);
    append(capture, packet);
}

}  // namespace ems
