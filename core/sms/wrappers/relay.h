#pragma once

#include "core/sms/wrappers/wrapper_reader.h"

/// The relay layer (9.3) in the octets of the radio interface (TS 24.011 7.3), and CP-DATA around it (7.2).
namespace ems {

/// In the order of their message type indicators.
enum class RelayType : std::uint8_t { Data, Ack, Error, MemoryAvailable };

/// Such as "RP-DATA".
std::string_view nameOf(RelayType type);

// Values of RP-Cause (TS 24.011 8.2.5.4).
constexpr std::uint8_t kRelayTransferRejected = 21;
constexpr std::uint8_t kRelayMemoryExceeded = 22;
constexpr std::uint8_t kRelayProtocolError = 111;

Phrase relayCauseName(unsigned cause);

struct RelayMessage {
    RelayType type = RelayType::Data;
    Direction direction = Direction::FromHandset;
    std::uint8_t reference = 0;
    std::optional<Address> center;  ///< Of RP-DATA.
    std::uint8_t cause = 0;         ///< Of RP-ERROR.
    Bytes tpdu;                     ///< RP-ACK and RP-ERROR need none.
};

/// The relay message that carries a TPDU, which must not be wrapped already: RP-ACK or RP-ERROR for the two
/// reports, else RP-DATA.
RelayMessage relayMessageFor(const DecodedPdu& decoded, std::uint8_t reference);

Result<Bytes> writeRelayMessage(const RelayMessage& message);

/// Nothing unless the octets are an RP-ERROR without a TPDU.
std::optional<std::uint8_t> causeOfBareRelayError(ByteSpan octets);

WrapperShape relayShapeOf(ByteSpan octets);
WrapperShape cpShapeOf(ByteSpan octets);

void readRelayMessage(const WrapperReader& reader);
void readCpMessage(const WrapperReader& reader);

}  // namespace ems
