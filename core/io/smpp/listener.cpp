#include "core/io/smpp/listener.h"

#include "core/sms/wrappers/smpp_receipt.h"

#include <QDateTime>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

#include <algorithm>

namespace ems::smpp {

namespace {

constexpr ProblemKind kNotAnAddress{
    "smpp-address", Severity::Error, "",
    say("Problem", "“%1” is not an IP address. Give one of this computer’s, or 0.0.0.0 for all.")};
constexpr ProblemKind kPasswordNeeded{
    "smpp-password-needed", Severity::Error, "",
    say("Problem", "Other computers can reach %1, so listening there needs a password.")};
constexpr ProblemKind kCannotListen{"cannot-listen", Severity::Error, "",
                                    say("Problem", "Cannot listen on %1: %2.")};
constexpr ProblemKind kPeerLeft{"smpp-left", Severity::Note, "", say("Problem", "“%1” is no longer bound.")};
constexpr ProblemKind kPeerDropped{"smpp-dropped", Severity::Warning, "",
                                   say("Problem", "Dropped the peer: %1.")};

QHostAddress addressOf(const Endpoint& endpoint) {
    if (endpoint.host.isEmpty() || endpoint.host == u"localhost")
        return QHostAddress::LocalHost;
    return QHostAddress(endpoint.host);
}

/// Bits 1 and 0 of registered_delivery: 1 asks for any outcome, 2 only for a failure, and 3 for a success.
bool asksForReceiptOfSuccess(const SmppMessage& message) {
    return (message.registeredDelivery & 1) != 0;
}

Timestamp timestampOfNow() {
    const QDateTime now = QDateTime::currentDateTimeUtc();
    return {now.date().year(), now.date().month(),  now.date().day(),
            now.time().hour(), now.time().minute(), now.time().second()};
}

}  // namespace

Result<void> validate(const ListenerSettings& settings) {
    const QHostAddress address = addressOf(settings.endpoint);
    if (address.isNull())
        return fail(kNotAnAddress(settings.endpoint.host.toStdString()));
    if (!address.isLoopback() && settings.password.empty())
        return fail(kPasswordNeeded(address.toString().toStdString()));
    return validate(Credentials{.password = settings.password});
}

Listener::Listener(QObject* parent) : QObject(parent), m_server(new QTcpServer(this)) {
    m_server->setProxy(QNetworkProxy::NoProxy);
    connect(m_server, &QTcpServer::newConnection, this, &Listener::acceptPeers);
}

Result<void> Listener::listen(const ListenerSettings& settings) {
    if (auto valid = validate(settings); !valid)
        return valid;
    const QHostAddress address = addressOf(settings.endpoint);
    m_settings = settings;
    m_settings.endpoint.host = address.toString();
    if (!m_server->listen(address, settings.endpoint.port))
        return fail(kCannotListen(toString(endpoint()).toStdString(), m_server->errorString().toStdString()));
    m_settings.endpoint.port = m_server->serverPort();
    return {};
}

bool Listener::isListening() const {
    return m_server->isListening();
}

std::size_t Listener::boundPeers() const {
    return std::ranges::count_if(m_peers, [](const Peer& peer) { return peer.session.isBound(); });
}

void Listener::stop() {
    if (!isListening())
        return;
    m_server->close();
    if (m_peers.empty())
        QTimer::singleShot(0, this, &Listener::stopped);
    for (Peer& peer : m_peers) {
        peer.session.refuseMessages();
        if (peer.session.isBound())
            QTimer::singleShot(m_settings.times.unbind, peer.link, &SessionLink::unbind);
        else
            peer.link->close();
    }
}

void Listener::acceptPeers() {
    while (QTcpSocket* socket = m_server->nextPendingConnection()) {
        const Endpoint from{socket->peerAddress().toString(), socket->peerPort()};
        m_peers.push_back({new SessionLink(socket, m_settings.times, this),
                           ServerSession(m_settings.password), toString(from).toStdString()});
        Peer& peer = m_peers.back();
        connect(peer.link, &SessionLink::received, this,
                [this, &peer](const Frame& frame) { handle(peer, frame); });
        connect(peer.link, &SessionLink::closed, this,
                [this, &peer](const std::optional<Phrase>& fault) { remove(peer, fault); });
        limitPeers();
    }
}

void Listener::limitPeers() {
    const auto isOpen = [](const Peer& peer) { return peer.link->isOpen(); };
    if (std::cmp_less_equal(std::ranges::count_if(m_peers, isOpen), kMaxPeers))
        return;
    // If all others are bound, this finds the newest.
    const auto unbound = std::ranges::find_if(
        m_peers, [&](const Peer& peer) { return isOpen(peer) && !peer.session.isBound(); });
    unbound->link->close(say("Smpp", "the limit is %1 connections")(kMaxPeers));
}

void Listener::handle(Peer& peer, const Frame& frame) {
    const std::string messageId = std::to_string(m_received + 1);
    Reaction reaction = peer.session.handle(frame, messageId);
    peer.link->send(reaction.response);
    if (peer.session.isBound())
        peer.link->markBound();
    if (reaction.notice)
        Q_EMIT notice(std::move(*reaction.notice).at({.file = peer.address}));
    if (reaction.dropReason)
        peer.link->close(std::move(reaction.dropReason));
    if (!reaction.message)
        return;
    if (asksForReceiptOfSuccess(*reaction.message))
        sendReceipt(peer, *reaction.message, messageId);
    const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    Q_EMIT received(
        {frame.octets,
         ++m_received,
         {.direction = Direction::FromHandset, .packet = true, .captured = now, .wrapper = Wrapper::Smpp}});
}

/// A transmitter gets its receipts through a receiver with the same system_id, if there is one.
void Listener::sendReceipt(Peer& from, const SmppMessage& message, const std::string& messageId) {
    const auto partner = std::ranges::find_if(m_peers, [&from](const Peer& peer) {
        return peer.session.canReceive() && peer.session.systemId() == from.session.systemId();
    });
    if (partner == m_peers.end())
        return;
    SessionLink& link = from.session.canReceive() ? *from.link : *partner->link;
    const Timestamp now = timestampOfNow();
    SmppMessage receipt = makeReceipt(message, {messageId, SmppState::Delivered, "000", now, now});
    receipt.sequence = link.nextSequence();
    if (const auto octets = writeSmppMessage(receipt))
        link.send(*octets);
}

void Listener::remove(const Peer& peer, const std::optional<Phrase>& fault) {
    std::optional<Problem> problem;
    if (fault || peer.session.isBound())
        problem =
            (fault ? kPeerDropped(*fault) : kPeerLeft(peer.session.systemId())).at({.file = peer.address});
    peer.link->deleteLater();
    m_peers.remove_if([&peer](const Peer& each) { return &each == &peer; });
    if (problem)
        Q_EMIT notice(*problem);
    if (!isListening() && m_peers.empty())
        Q_EMIT stopped();
}

}  // namespace ems::smpp
