#pragma once

#include "core/io/smpp/session_pdus.h"

namespace ems::smpp {

/// What a service centre does about one PDU.
struct Reaction {
    Bytes response;                      ///< May be empty.
    std::optional<SmppMessage> message;  ///< It is accepted.
    std::optional<Problem> notice;
    std::optional<Phrase> dropReason;
};

/// The rules of a service centre's session with one peer, without a socket. SessionLink has already taken out
/// enquire_link and unbind.
class ServerSession {
public:
    /// With an empty password, any is accepted.
    explicit ServerSession(std::string password) : m_password(std::move(password)) {}

    /// A message that is accepted gets `messageId`.
    Reaction handle(const Frame& frame, std::string_view messageId);

    /// From now on the peer is told to keep its messages for later.
    void refuseMessages() { m_accepting = false; }

    bool isBound() const { return m_bind.has_value(); }
    bool canReceive() const { return isBound() && m_bind != SmppCommand::BindTransmitter; }
    /// As printable() gives it.
    const std::string& systemId() const { return m_systemId; }

private:
    Reaction bind(const Frame& frame);
    Reaction submit(const Frame& frame, std::string_view messageId) const;
    Reaction refuseCommand(const SmppHeader& header) const;

    std::string m_password;
    std::optional<SmppCommand> m_bind;
    std::string m_systemId;
    bool m_accepting = true;
};

}  // namespace ems::smpp
