#pragma once

#include "core/base/bytes/bytes.h"

#include <functional>
#include <mutex>
#include <thread>

/// Both ends of SMPP on 127.0.0.1, written without the product's code.
namespace ems::test {

struct WirePdu {
    std::uint32_t command = 0;
    std::uint32_t status = 0;
    std::uint32_t sequence = 0;
    std::string body;

    std::string octets() const;
    /// The response to this request.
    WirePdu response(std::uint32_t commandStatus = 0, std::string responseBody = {}) const;
};

/// A submit_sm from 1234 with one septet in each octet. `header` has its length octet.
WirePdu submitSm(std::uint32_t sequence, const std::string& to, const std::string& text,
                 const std::string& header = {}, bool receipt = false);
/// A deliver_sm with a receipt's text.
WirePdu receiptSm(std::uint32_t sequence, const std::string& id, const std::string& state);
WirePdu bindPdu(std::uint32_t command, const std::string& systemId, const std::string& password);

/// One end of a connection. Reading never blocks.
class WireSocket {
public:
    /// Connects to a port that the test has opened.
    static WireSocket connectTo(std::uint16_t port);
    explicit WireSocket(int handle) : m_handle(handle) {}
    WireSocket(WireSocket&& other) noexcept;
    ~WireSocket();

    /// Returns false if not all could be written at once.
    bool write(std::string_view octets) const;
    /// Waits up to `milliseconds` if no whole PDU has arrived.
    std::optional<WirePdu> read(int milliseconds = 0);
    /// Whether read() has met the end.
    bool isClosed() const { return m_closed; }

private:
    int m_handle;
    std::string m_buffer;
    bool m_closed = false;
};

/// A service centre on a thread of its own, for one connection after another. By default it accepts
/// everything, and answers the nth submission with the message_id "idN".
class FakeServiceCenter {
public:
    /// As an answer, this closes the connection.
    static constexpr const char* kHangUp = "hang up";

    /// Returns the octets to answer with, or nothing for the default. `submissions` includes this PDU.
    using Script = std::function<std::optional<std::string>(const WirePdu& pdu, int submissions)>;

    explicit FakeServiceCenter(Script script = {});
    ~FakeServiceCenter();

    std::uint16_t port() const { return m_port; }
    std::vector<WirePdu> received() const;
    std::vector<std::uint32_t> commands() const;

private:
    void serve(const std::stop_token& stop);
    std::string answer(const WirePdu& pdu);

    Script m_script;
    int m_handle;
    std::uint16_t m_port = 0;
    int m_submissions = 0;
    mutable std::mutex m_mutex;
    std::vector<WirePdu> m_received;
    std::jthread m_thread;
};

}  // namespace ems::test
