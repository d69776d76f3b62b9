#include "core/io/logs/tshark_json.h"

#include "core/base/text/strings.h"

#include <QDateTime>

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

/// In the order of DissectedLayer::Protocol.
constexpr auto kLayerKeys = std::to_array<std::string_view>(
    {"gsm_a.dtap_raw", "gsm_a.rp_raw", "gsm_sms_raw", "smpp_raw", "gsm_cbs_raw"});

/// The last second of the year 9999.
constexpr std::int64_t kLatestCaptureTime = 253'402'300'799;

/// Takes the first string in quotes off the front of `text`. The keys and values that matter have no escapes.
std::string_view takeQuoted(std::string_view& text) {
    const std::size_t open = text.find('"');
    const std::size_t close = open == std::string_view::npos ? open : text.find('"', open + 1);
    if (close == std::string_view::npos)
        return {};
    return std::exchange(text, text.substr(close + 1)).substr(open + 1, close - open - 1);
}

std::uint32_t leadingCount(std::string_view digits) {
    std::uint32_t number = 0;
    readLeadingNumber(digits, number);
    return number;
}

/// Seconds with a fraction; newer versions of tshark write ISO 8601.
std::optional<std::chrono::sys_seconds> captureTimeOf(std::string_view value) {
    std::int64_t seconds = 0;
    if (value.contains('T'))
        seconds = QDateTime::fromString(QString::fromLatin1(value.substr(0, 19)) + u'Z', Qt::ISODate)
                      .toSecsSinceEpoch();
    else
        readLeadingNumber(value, seconds);
    if (seconds <= 0 || seconds > kLatestCaptureTime)
        return std::nullopt;
    return std::chrono::sys_seconds(std::chrono::seconds(seconds));
}

}  // namespace

void TsharkJsonReader::add(std::string_view text) {
    for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos;
         text.remove_prefix(end + 1)) {
        if (m_unfinishedLine.empty())
            readLine(text.substr(0, end));
        else
            readLine(std::exchange(m_unfinishedLine, {}).append(text.substr(0, end)));
    }
    m_unfinishedLine.append(text);
}

void TsharkJsonReader::readLine(std::string_view line) {
    // Only a packet is indented so little.
    if (line.starts_with("  }"))
        return m_onPacket(std::exchange(m_packet, {}));
    const std::string_view first = takeQuoted(line);
    if (const auto protocol = std::exchange(m_octetsFollow, std::nullopt)) {
        if (auto octets = fromHex(first); octets && !octets->empty())
            m_packet.layers.push_back({*protocol, std::move(*octets), {}});
    } else if (line.starts_with(':') && !first.empty()) {
        readKey(first, takeQuoted(line));
    }
}

void TsharkJsonReader::readKey(std::string_view key, std::string_view value) {
    if (const auto* found = std::ranges::find(kLayerKeys, key); found != kLayerKeys.end())
        m_octetsFollow = static_cast<DissectedLayer::Protocol>(found - kLayerKeys.begin());
    else if (isOneOf(key, {"gsm_sms.tp-oa", "gsm_sms.tp-ra", "gsm_sms.tp-da"}) && !m_packet.layers.empty())
        m_packet.layers.back().toHandset = key != "gsm_sms.tp-da";
    else if (key == "frame.number")
        m_packet.number = leadingCount(value);
    else if (key == "frame.time_epoch")
        m_packet.time = captureTimeOf(value);
    else if (key == "frame.len")
        m_packet.octets = leadingCount(value);
    else if (key == "frame.cap_len")
        m_packet.capturedOctets = leadingCount(value);
    else if (key.starts_with("tcp."))
        readTcpKey(key, leadingCount(value));
    else if (key == "sip.resend")
        m_packet.sipResend = isOneOf(value, {"1", "True", "true"});
    else if (key == "gsmtap")
        m_packet.fromRadio = true;
    else if (key == "gsm_cbs.current_page" && !m_packet.layers.empty())
        m_packet.layers.back().toHandset = true;
}

void TsharkJsonReader::readTcpKey(std::string_view key, std::uint32_t value) {
    DissectedPacket::Tcp& tcp = m_packet.tcp ? *m_packet.tcp : m_packet.tcp.emplace(DissectedPacket::Tcp{});
    if (key == "tcp.stream")
        tcp.stream = value;
    else if (key == "tcp.srcport")
        tcp.sourcePort = value;
    else if (key == "tcp.dstport")
        tcp.destinationPort = value;
    else if (key == "tcp.seq")
        tcp.sequence = value;
    else if (key == "tcp.len")
        tcp.length = value;
}

}  // namespace ems
