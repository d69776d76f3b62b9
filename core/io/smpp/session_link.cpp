#include "core/io/smpp/session_link.h"

#include "core/platform/files/files.h"

#include <QTcpSocket>

#include <utility>

namespace ems::smpp {

namespace {

/// One peer's turn in the event loop is at most this much, so that a fast one does not starve the others.
constexpr qint64 kReadBufferOctets = 16 << 10;
constexpr std::uint32_t kMaxSequence = 0x7FFF'FFFF;

}  // namespace

SessionLink::SessionLink(QTcpSocket* socket, const LinkTimes& times, QObject* parent)
    : QObject(parent), m_socket(socket), m_times(times) {
    socket->setParent(this);
    socket->setReadBufferSize(kReadBufferOctets);
    connect(socket, &QTcpSocket::readyRead, this, &SessionLink::readFrames);
    connect(socket, &QTcpSocket::errorOccurred, this, &SessionLink::handleSocketError);
    m_stateTimer.setSingleShot(true);
    m_pduTimer.setSingleShot(true);
    connect(&m_stateTimer, &QTimer::timeout, this, &SessionLink::handleTimeout);
    connect(&m_pduTimer, &QTimer::timeout, this,
            [this] { close(say("Smpp", "it did not finish a PDU in time")()); });
    m_stateTimer.start(times.bind);
}

SessionLink::~SessionLink() {
    m_socket->disconnect(this);
}

void SessionLink::markBound() {
    if (m_state != State::Unbound)
        return;
    m_state = State::Bound;
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_stateTimer.start(m_times.silence);
}

std::uint32_t SessionLink::nextSequence() {
    m_sequence = m_sequence % kMaxSequence + 1;
    return m_sequence;
}

std::uint32_t SessionLink::request(SmppCommand command, ByteSpan body) {
    const std::uint32_t sequence = nextSequence();
    send(writeSmppPdu(command, status::kOk, sequence, body));
    return sequence;
}

void SessionLink::send(ByteSpan pdu) {
    if (!isOpen())
        return;
    m_socket->write(toByteArray(pdu));
    if (m_socket->bytesToWrite() > kMaxUnreadOctets)
        close(say("Smpp", "it does not read what it is sent")());
}

void SessionLink::unbind() {
    if (m_state == State::Unbound) {
        close();
    } else if (m_state == State::Bound || m_state == State::Enquiring) {
        m_state = State::Unbinding;
        m_stateTimer.start(m_times.unbind);
        request(SmppCommand::Unbind);
    }
}

void SessionLink::close(std::optional<Phrase> fault) {
    if (std::exchange(m_state, State::Closed) == State::Closed)
        return;
    m_stateTimer.stop();
    m_pduTimer.stop();
    // Deferred, since this may be running within one of the socket's signals.
    QTimer::singleShot(0, this, [this, cause = std::move(fault)] {
        m_socket->flush();
        m_socket->abort();
        Q_EMIT closed(cause);
    });
}

void SessionLink::readFrames() {
    const QByteArray octets = m_socket->readAll();
    if (!isOpen())
        return;
    m_reader.add(asBytes(std::string_view(octets.constData(), octets.size())));
    while (isOpen()) {
        const auto frame = m_reader.next();
        if (!frame) {
            send(writeGenericNack(0, status::kInvalidLength));
            return close(frame.error().cause);
        }
        if (!*frame)
            break;
        m_pduTimer.stop();
        handle(**frame);
    }
    if (isOpen() && m_reader.isWithinPdu() && !m_pduTimer.isActive())
        m_pduTimer.start(m_times.pdu);
}

void SessionLink::handle(const Frame& frame) {
    if (m_state == State::Bound || m_state == State::Enquiring) {
        m_state = State::Bound;
        m_stateTimer.start(m_times.silence);
    }
    const SmppCommand command = frame.header.command;
    if (command == SmppCommand::EnquireLink) {
        send(writeEmptyResponse(frame.header));
    } else if (command == SmppCommand::Unbind) {
        send(writeEmptyResponse(frame.header));
        close();
    } else if (command == responseTo(SmppCommand::Unbind)) {
        if (m_state == State::Unbinding)
            close();
    } else if (command != responseTo(SmppCommand::EnquireLink)) {
        Q_EMIT received(frame);
    }
}

void SessionLink::handleSocketError() {
    if (m_socket->error() != QAbstractSocket::RemoteHostClosedError)
        close(verbatim(m_socket->errorString().toStdString()));
    else if (m_reader.isWithinPdu())
        close(say("Smpp", "it closed the connection in the middle of a PDU")());
    else
        close();
}

void SessionLink::handleTimeout() {
    switch (m_state) {
    case State::Unbound: close(say("Smpp", "the bind was not completed in time")()); break;
    case State::Bound:
        m_state = State::Enquiring;
        m_stateTimer.start(m_times.silence);
        request(SmppCommand::EnquireLink);
        break;
    case State::Enquiring: close(say("Smpp", "it did not answer enquire_link in time")()); break;
    case State::Unbinding:
    case State::Closed: close(); break;
    }
}

}  // namespace ems::smpp
