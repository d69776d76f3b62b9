#pragma once

#include "core/io/smpp/endpoint.h"
#include "core/io/smpp/server_session.h"
#include "core/io/smpp/session_link.h"
#include "core/sms/reassembly/reassembler.h"

#include <list>

class QTcpServer;

namespace ems::smpp {

struct ListenerSettings {
    Endpoint endpoint;     ///< An empty host is 127.0.0.1, and port 0 is any that is free.
    std::string password;  ///< If it is empty, any is accepted.
    LinkTimes times;
};

/// Refuses a host that is not an address, and one that other computers can reach if there is no password.
Result<void> validate(const ListenerSettings& settings);

/// A service centre that accepts every message and delivers none. It works from the event loop.
class Listener : public QObject {
    Q_OBJECT

public:
    /// When this many are connected, a new peer takes the place of one that has not bound, or is refused.
    static constexpr std::size_t kMaxPeers = 64;

    explicit Listener(QObject* parent = nullptr);

    /// After a success, it must not be called again.
    Result<void> listen(const ListenerSettings& settings);

    /// Accepts no more peers or messages, not even one that has already been read. Peers get a moment to
    /// leave, and are then unbound. stopped() follows.
    void stop();

    bool isListening() const;
    const Endpoint& endpoint() const { return m_settings.endpoint; }
    std::size_t boundPeers() const;

Q_SIGNALS:
    /// A submit_sm or data_sm. They are numbered from 1, as the packets of a capture are.
    void received(const ems::RawPdu& pdu);
    /// A peer has bound or left, or was refused or dropped. Its address stands in the place of a file.
    void notice(const ems::Problem& problem);
    void stopped();

private:
    struct Peer {
        SessionLink* link;
        ServerSession session;
        std::string address;
    };

    void acceptPeers();
    void limitPeers();
    void handle(Peer& peer, const Frame& frame);
    void sendReceipt(Peer& from, const SmppMessage& message, const std::string& messageId);
    void remove(const Peer& peer, const std::optional<Phrase>& fault);

    QTcpServer* m_server;
    ListenerSettings m_settings;
    std::list<Peer> m_peers;  ///< The oldest first.
    std::size_t m_received = 0;
};

}  // namespace ems::smpp
