#pragma once

#include "core/io/smpp/session_pdus.h"

#include <QObject>
#include <QTimer>

#include <chrono>

class QTcpSocket;

namespace ems::smpp {

/// How long a peer may take.
struct LinkTimes {
    std::chrono::milliseconds bind = std::chrono::seconds(15);  ///< From connecting until it is bound.
    std::chrono::milliseconds pdu = std::chrono::seconds(10);  ///< From the first to the last octet of a PDU.
    /// After this much silence it is sent an enquire_link, and after as much again it is dropped.
    std::chrono::milliseconds silence = std::chrono::seconds(25);
    std::chrono::milliseconds unbind = std::chrono::seconds(1);  ///< To answer an unbind.
};

/// What both ends of a connection do alike: it cuts the stream into PDUs, numbers requests, sends and answers
/// enquire_link, and drops a peer that exceeds a limit.
class SessionLink : public QObject {
    Q_OBJECT

public:
    /// A peer that leaves more than this unread is dropped.
    static constexpr qint64 kMaxUnreadOctets = 1 << 20;

    /// Takes over the socket, which may still be connecting.
    SessionLink(QTcpSocket* socket, const LinkTimes& times, QObject* parent);
    ~SessionLink() override;

    /// Ends the time for binding, and starts to keep the link alive.
    void markBound();

    std::uint32_t nextSequence();
    /// Returns the request's sequence number.
    std::uint32_t request(SmppCommand command, ByteSpan body = {});
    void send(ByteSpan pdu);

    /// Unbinds if it is bound, and then closes.
    void unbind();
    void close(std::optional<Phrase> fault = {});
    bool isOpen() const { return m_state != State::Closed; }

Q_SIGNALS:
    /// Any PDU but enquire_link, unbind and their responses.
    void received(const ems::smpp::Frame& frame);
    /// Emitted once, from the event loop. There is no fault if either end unbound, or closed between PDUs.
    void closed(const std::optional<ems::Phrase>& fault);

private:
    enum class State : std::uint8_t { Unbound, Bound, Enquiring, Unbinding, Closed };

    void readFrames();
    void handle(const Frame& frame);
    void handleSocketError();
    void handleTimeout();

    QTcpSocket* m_socket;
    LinkTimes m_times;
    FrameReader m_reader;
    State m_state = State::Unbound;
    QTimer m_stateTimer;
    QTimer m_pduTimer;
    std::uint32_t m_sequence = 0;
};

}  // namespace ems::smpp
