#include "core/io/smpp/server_session.h"

#include <QString>

namespace ems::smpp {

namespace {

constexpr std::string_view kOwnSystemId = "ems-composer";
constexpr std::uint16_t kInterfaceVersionTag = 0x0210;

constexpr ProblemKind kPeerBound{"smpp-bound", Severity::Note, "", say("Problem", "“%1” is bound, by %2.")};
constexpr ProblemKind kRequestRefused{"smpp-refused", Severity::Warning, "",
                                      say("Problem", "Refused %1: %2.")};

std::string commandText(SmppCommand command) {
    const std::string name = smppCommandName(command);
    return name.empty() ? QString::asprintf("0x%08X", static_cast<unsigned>(command)).toStdString() : name;
}

/// The time that this takes does not tell how much of a guess is right.
bool isSamePassword(std::string_view given, std::string_view expected) {
    std::size_t difference = given.size() ^ expected.size();
    for (std::size_t index = 0; index < given.size(); ++index)
        difference |= octet(given[index] ^ expected[index % expected.size()]);
    return difference == 0;
}

Reaction refuse(const SmppHeader& header, std::uint32_t commandStatus) {
    return {.response = writeEmptyResponse(header, commandStatus),
            .notice = kRequestRefused(commandText(header.command), smppStatusName(commandStatus))};
}

Bytes bindResponse(const SmppHeader& request, std::uint8_t peerVersion) {
    Bytes body = toBytes(asBytes(kOwnSystemId));
    body.push_back(0);
    // A peer before SMPP 3.4 does not know options.
    if (peerVersion >= kVersion34) {
        append16(body, kInterfaceVersionTag);
        append16(body, 1);
        body.push_back(kVersion34);
    }
    return writeSmppPdu(responseTo(request.command), status::kOk, request.sequence, body);
}

}  // namespace

Reaction ServerSession::handle(const Frame& frame, std::string_view messageId) {
    const SmppCommand command = frame.header.command;
    if (isBind(command))
        return bind(frame);
    if (command == SmppCommand::SubmitSm || command == SmppCommand::DataSm)
        return submit(frame, messageId);
    // Receipts are not sent again, so their responses change nothing.
    return isResponse(command) && isBound() ? Reaction{} : refuseCommand(frame.header);
}

Reaction ServerSession::bind(const Frame& frame) {
    if (isBound())
        return refuse(frame.header, status::kAlreadyBound);
    const std::optional<Bind> request = readBind(frame.body());
    if (!request)
        return {.response = writeEmptyResponse(frame.header, status::kInvalidLength),
                .dropReason = say("Smpp", "its bind is malformed")()};
    const std::string name = printable(request->credentials.systemId);
    if (!m_password.empty() && !isSamePassword(request->credentials.password, m_password))
        return {.response = writeEmptyResponse(frame.header, status::kInvalidPassword),
                .dropReason = say("Smpp", "“%1” gave a wrong password")(name)};
    m_bind = frame.header.command;
    m_systemId = name;
    return {.response = bindResponse(frame.header, request->version),
            .notice = kPeerBound(name, commandText(*m_bind))};
}

Reaction ServerSession::submit(const Frame& frame, std::string_view messageId) const {
    if (!isBound() || m_bind == SmppCommand::BindReceiver)
        return refuse(frame.header, status::kNotBound);
    if (!m_accepting)
        return {.response = writeEmptyResponse(frame.header, status::kQueueFull)};
    auto message = readSmppMessage(frame.octets);
    if (!message)
        return {.response = writeEmptyResponse(frame.header, status::kInvalidLength),
                .notice = Problem{message.error().id, Severity::Warning, {}, message.error().cause, {}},
                .dropReason = say("Smpp", "its %1 is malformed")(commandText(frame.header.command))};
    return {.response = writeResponse(frame.header, messageId), .message = std::move(*message)};
}

Reaction ServerSession::refuseCommand(const SmppHeader& header) const {
    Reaction reaction;
    if (!isResponse(header.command))
        reaction.response = writeGenericNack(header.sequence, status::kInvalidCommand);
    if (isBound())
        reaction.notice =
            kRequestRefused(commandText(header.command), smppStatusName(status::kInvalidCommand));
    else
        reaction.dropReason = say("Smpp", "it sent %1 in place of a bind")(commandText(header.command));
    return reaction;
}

}  // namespace ems::smpp
