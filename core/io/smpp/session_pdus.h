#pragma once

#include "core/sms/wrappers/smpp.h"

/// SMPP 3.4 over the network (docs/smpp.md). The PDUs that carry a message are in core/sms/wrappers.
namespace ems::smpp {

/// The values of command_status that a session gives or acts on.
namespace status {
constexpr std::uint32_t kOk = 0x00;
constexpr std::uint32_t kInvalidLength = 0x02;
constexpr std::uint32_t kInvalidCommand = 0x03;
constexpr std::uint32_t kNotBound = 0x04;
constexpr std::uint32_t kAlreadyBound = 0x05;
constexpr std::uint32_t kInvalidDestination = 0x0B;
constexpr std::uint32_t kInvalidPassword = 0x0E;
constexpr std::uint32_t kQueueFull = 0x14;
constexpr std::uint32_t kInvalidDestinationTon = 0x50;
constexpr std::uint32_t kInvalidDestinationNpi = 0x51;
constexpr std::uint32_t kThrottled = 0x58;
constexpr std::uint32_t kTryLater = 0x64;
constexpr std::uint32_t kUnknownError = 0xFF;
}  // namespace status

constexpr std::uint8_t kVersion34 = 0x34;

/// SMPP allows 15 characters for system_id and 8 for a password, but many providers issue longer ones.
constexpr std::size_t kMaxCredentialOctets = 255;

struct Credentials {
    std::string systemId;
    std::string password;
    std::string systemType;
    bool operator==(const Credentials&) const = default;
};

/// Refuses a field that is too long or holds a NUL. The problem never quotes the field.
Result<void> validate(const Credentials& credentials);

struct Bind {
    Credentials credentials;
    std::uint8_t version = kVersion34;
};

constexpr bool isBind(SmppCommand command) {
    return command == SmppCommand::BindReceiver || command == SmppCommand::BindTransmitter ||
           command == SmppCommand::BindTransceiver;
}

/// The body of any of the three binds.
Bytes writeBind(const Credentials& credentials);
std::optional<Bind> readBind(ByteSpan body);

/// A response whose body is one string, such as a message_id.
Bytes writeResponse(const SmppHeader& request, std::string_view text);
/// A response without a body, as every refusal is.
Bytes writeEmptyResponse(const SmppHeader& request, std::uint32_t commandStatus = status::kOk);
Bytes writeGenericNack(std::uint32_t sequence, std::uint32_t commandStatus);

/// The message_id in the body of a response, with control characters made visible.
std::string readMessageId(ByteSpan body);

/// A peer's string, made safe to show: Latin-1 as UTF-8, with control characters made visible.
std::string printable(std::string_view text);

/// One whole PDU.
struct Frame {
    SmppHeader header;
    Bytes octets;

    ByteSpan body() const { return ByteSpan(octets).subspan(kSmppHeaderOctets); }
};

/// Cuts a stream of octets into PDUs.
class FrameReader {
public:
    void add(ByteSpan octets);

    /// Nothing until a whole PDU has arrived. Fails as soon as the first four octets give an impossible
    /// length, and from then on.
    Result<std::optional<Frame>> next();

    bool isWithinPdu() const { return m_start < m_buffer.size(); }

private:
    Bytes m_buffer;
    std::size_t m_start = 0;
};

}  // namespace ems::smpp
