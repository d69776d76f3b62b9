#include "core/io/logs/pcap.h"

#include "core/base/text/strings.h"
#include "core/io/logs/dissected_packets.h"
#include "core/io/logs/tshark.h"
#include "core/platform/system/posix.h"

#include <pcap/pcap.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

namespace ems {

namespace {

constexpr int kExportedPduLink = 252;
constexpr std::size_t kEndTag = 0;
constexpr std::size_t kDissectorTag = 12;
constexpr std::size_t kDirectionTag = 35;
constexpr std::string_view kSmsDissector = "gsm_sms";
constexpr std::string_view kBroadcastDissector = "gsm_cbs";
constexpr std::size_t kMaxPacketOctets = 1024;
constexpr std::string_view kGzipMagic = "\x1F\x8B";

constexpr ProblemKind kBrokenCapture{"broken-capture", Severity::Error, "",
                                     say("Problem", "The capture cannot be read from here on: %1.")};
constexpr ProblemKind kNeedsTshark{
    "link-type", Severity::Error, "",
    say("Problem", "%1 Finding the SMS in it takes Wireshark’s program tshark, which was not found. Install "
                   "the package “tshark”, or set EMS_TSHARK to its path.")};
constexpr ProblemKind kBrokenTags{"broken-packet", Severity::Error, "",
                                  say("Problem", "The packet ends within the tags before its PDU.")};
constexpr ProblemKind kPacketTooLong{"packet-too-long", Severity::Error, "9.2.2",
                                     say("Problem", "The packet holds %1 octets; a TPDU has at most 164.")};
constexpr ProblemKind kOtherPackets{
    "other-packets", Severity::Note, "",
    sayN("Problem", "Skipped %n packet(s) of protocols other than SMS, such as “%1”.")};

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
                report(problem::kPacketTruncated(header.caplen, header.len));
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

/// libpcap reads only from a FILE, so the input is wrapped in one. `take` gives at most so many octets.
Result<CaptureHandle> openCapture(std::function<std::string_view(std::size_t)> take) {
    std::FILE* file = posix::openStream([take = std::move(take)](std::span<char> buffer) {
        const auto octets = take(buffer.size());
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

bool isPcap(std::string_view head) {
    // pcap with microseconds and nanoseconds, each in both byte orders, and pcapng with its byte-order magic.
    if (head.starts_with("\n\r\r\n") && head.size() >= 12)
        return isOneOf(head.substr(8, 4), {"\x1A\x2B\x3C\x4D", "\x4D\x3C\x2B\x1A"});
    return isOneOf(head.substr(0, 4),
                   {"\xA1\xB2\xC3\xD4", "\xD4\xC3\xB2\xA1", "\xA1\xB2\x3C\x4D", "\x4D\x3C\xB2\xA1"});
}

bool hasCaptureMagic(std::string_view head) {
    return isPcap(head) || head.starts_with(std::string_view("snoop\0\0\0", 8));
}

/// Enough of what a gzip file holds to tell a capture.
std::string gunzippedStart(std::string_view head) {
    constexpr int kGzipWindowBits = 16 + MAX_WBITS;
    std::array<std::uint8_t, 12> start{};
    z_stream stream{};
    stream.next_in = asBytes(head).data();
    stream.avail_in = static_cast<uInt>(head.size());
    stream.next_out = start.data();
    stream.avail_out = start.size();
    if (inflateInit2(&stream, kGzipWindowBits) != Z_OK)
        throw std::bad_alloc();
    inflate(&stream, Z_SYNC_FLUSH);
    inflateEnd(&stream);
    return std::string(asText(start).substr(0, start.size() - stream.avail_out));
}

enum class CaptureContents : std::uint8_t { BarePdus, OtherProtocols, OtherFormat };

/// Judges by the packets in the first block, since a stream cannot be read twice.
CaptureContents contentsByHead(std::string_view head) {
    if (!isPcap(head))
        return CaptureContents::OtherFormat;
    const auto capture = openCapture([&head](std::size_t size) {
        return std::exchange(head, head.substr(std::min(size, head.size()))).substr(0, size);
    });
    if (!capture || pcap_datalink(capture->get()) != kExportedPduLink)
        return CaptureContents::OtherProtocols;
    pcap_pkthdr* header = nullptr;
    const std::uint8_t* data = nullptr;
    while (pcap_next_ex(capture->get(), &header, &data) == 1)
        if (const auto exported = readTags({data, header->caplen});
            exported && !isOneOf(exported->dissector, {kSmsDissector, kBroadcastDissector}))
            return CaptureContents::OtherProtocols;
    // libpcap stops before the end at a second interface of another link type.
    return std::feof(pcap_file(capture->get())) != 0 ? CaptureContents::BarePdus
                                                     : CaptureContents::OtherProtocols;
}

void append32(Bytes& to, std::size_t value) {
    append16(to, value >> 16);
    append16(to, value);
}

}  // namespace

bool isCapture(std::string_view head) {
    return hasCaptureMagic(head.starts_with(kGzipMagic) ? gunzippedStart(head) : head);
}

void readCapture(BlockSource& source, const LogSink& sink) {
    const CaptureContents contents = contentsByHead(source.peek());
    if (const QString tshark = contents == CaptureContents::BarePdus ? QString() : findTshark();
        !tshark.isEmpty())
        return readWithTshark(tshark, source, sink);
    if (contents == CaptureContents::OtherFormat)
        return sink.problem(
            kNeedsTshark(say("Problem", "The capture is compressed, or is neither pcap nor pcapng.")));
    const auto capture = openCapture([&source](std::size_t size) { return source.take(size); });
    if (!capture)
        return sink.problem(capture.error());
    if (const int link = pcap_datalink(capture->get()); link != kExportedPduLink)
        return sink.problem(kNeedsTshark(say("Problem", "The capture has the link type “%1”.")(
            pcap_datalink_val_to_description_or_dlt(link))));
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
