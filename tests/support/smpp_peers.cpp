#include "tests/support/smpp_peers.h"

#include <arpa/inet.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <stdexcept>
#include <utility>

namespace ems::test {

namespace {

constexpr std::uint32_t kResponseBit = 0x8000'0000;

std::string wordOctets(std::size_t value) {
    std::string octets;
    for (const int shift : {24, 16, 8, 0})
        octets += static_cast<char>(value >> shift);
    return octets;
}

std::uint32_t wordAt(std::string_view octets, std::size_t offset) {
    std::uint32_t value = 0;
    for (const char each : octets.substr(offset, 4))
        value = value << 8 | octet(each);
    return value;
}

sockaddr_in loopbackAt(std::uint16_t port) {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(port);
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return address;
}

bool isReadable(int handle, int milliseconds) {
    pollfd request{handle, POLLIN, 0};
    return poll(&request, 1, milliseconds) > 0;
}

std::string messageBody(const std::string& to, char esmClass, bool receipt, const std::string& userData) {
    // service_type and the two addresses; then protocol_id, priority_flag and the two times; then
    // replace_if_present_flag, data_coding and sm_default_msg_id.
    return std::string("\0\0\1", 3) + "1234" + std::string("\0\0\1", 3) + to + '\0' + esmClass +
           std::string(4, '\0') + static_cast<char>(receipt) + std::string(3, '\0') +
           static_cast<char>(userData.size()) + userData;
}

}  // namespace

std::string WirePdu::octets() const {
    return wordOctets(16 + body.size()) + wordOctets(command) + wordOctets(status) + wordOctets(sequence) +
           body;
}

WirePdu WirePdu::response(std::uint32_t commandStatus, std::string responseBody) const {
    return {command | kResponseBit, commandStatus, sequence, std::move(responseBody)};
}

WirePdu submitSm(std::uint32_t sequence, const std::string& to, const std::string& text,
                 const std::string& header, bool receipt) {
    return {4, 0, sequence, messageBody(to, header.empty() ? '\0' : '\x40', receipt, header + text)};
}

WirePdu receiptSm(std::uint32_t sequence, const std::string& id, const std::string& state) {
    const std::string text = "id:" + id +
                             " sub:001 dlvrd:001 submit date:2601021200 done date:2601021201 stat:" + state +
                             (state == "UNDELIV" ? " err:034" : " err:000") + " text:";
    return {5, 0, sequence, messageBody("99", '\4', false, text)};
}

WirePdu bindPdu(std::uint32_t command, const std::string& systemId, const std::string& password) {
    return {command, 0, 1, systemId + '\0' + password + std::string("\0\0\x34\0\0\0", 6)};
}

WireSocket WireSocket::connectTo(std::uint16_t port) {
    WireSocket end(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
    const sockaddr_in address = loopbackAt(port);
    if (connect(end.m_handle, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0)
        throw std::runtime_error("cannot connect to the test's own port");
    return end;
}

WireSocket::WireSocket(WireSocket&& other) noexcept
    : m_handle(std::exchange(other.m_handle, -1)), m_buffer(std::move(other.m_buffer)),
      m_closed(other.m_closed) {}

WireSocket::~WireSocket() {
    if (m_handle >= 0)
        close(m_handle);
}

bool WireSocket::write(std::string_view octets) const {
    return send(m_handle, octets.data(), octets.size(), MSG_NOSIGNAL | MSG_DONTWAIT) == std::ssize(octets);
}

std::optional<WirePdu> WireSocket::read(int milliseconds) {
    while (m_buffer.size() < 16 || m_buffer.size() < wordAt(m_buffer, 0)) {
        if (m_closed || !isReadable(m_handle, milliseconds))
            return std::nullopt;
        std::array<char, 4096> block{};
        const ssize_t count = recv(m_handle, block.data(), block.size(), 0);
        m_closed = count <= 0;
        m_buffer.append(block.data(), std::max<ssize_t>(count, 0));
    }
    const std::size_t length = wordAt(m_buffer, 0);
    WirePdu pdu{wordAt(m_buffer, 4), wordAt(m_buffer, 8), wordAt(m_buffer, 12),
                m_buffer.substr(16, length - 16)};
    m_buffer.erase(0, length);
    return pdu;
}

FakeServiceCenter::FakeServiceCenter(Script script)
    : m_script(std::move(script)), m_handle(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address = loopbackAt(0);
    socklen_t size = sizeof address;
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    if (bind(m_handle, generic, size) != 0 || listen(m_handle, 4) != 0 ||
        getsockname(m_handle, generic, &size) != 0)
        throw std::runtime_error("cannot listen on 127.0.0.1");
    m_port = ntohs(address.sin_port);
    m_thread = std::jthread([this](const std::stop_token& stop) { serve(stop); });
}

FakeServiceCenter::~FakeServiceCenter() {
    m_thread.request_stop();
    m_thread.join();
    close(m_handle);
}

std::vector<WirePdu> FakeServiceCenter::received() const {
    const std::scoped_lock lock(m_mutex);
    return m_received;
}

std::vector<std::uint32_t> FakeServiceCenter::commands() const {
    const std::scoped_lock lock(m_mutex);
    std::vector<std::uint32_t> all(m_received.size());
    std::ranges::transform(m_received, all.begin(), &WirePdu::command);
    return all;
}

void FakeServiceCenter::serve(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        if (!isReadable(m_handle, 10))
            continue;
        WireSocket peer(accept4(m_handle, nullptr, nullptr, SOCK_CLOEXEC));
        while (!stop.stop_requested() && !peer.isClosed()) {
            const std::optional<WirePdu> pdu = peer.read(10);
            const std::string octets = pdu ? answer(*pdu) : std::string();
            if (octets == kHangUp)
                break;
            peer.write(octets);
        }
    }
}

std::string FakeServiceCenter::answer(const WirePdu& pdu) {
    const bool isSubmission = pdu.command == 4 || pdu.command == 0x103;
    m_submissions += isSubmission ? 1 : 0;
    {
        const std::scoped_lock lock(m_mutex);
        m_received.push_back(pdu);
    }
    if (auto scripted = m_script ? m_script(pdu, m_submissions) : std::nullopt)
        return std::move(*scripted);
    if ((pdu.command & kResponseBit) != 0)
        return {};
    if (pdu.command == 6 || pdu.command == 0x15)
        return pdu.response().octets();
    return pdu.response(0, (isSubmission ? "id" + std::to_string(m_submissions) : "fake") + '\0').octets();
}

}  // namespace ems::test
