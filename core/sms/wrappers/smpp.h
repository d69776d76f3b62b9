#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// The PDUs of SMPP 3.4 that carry a message: submit_sm, deliver_sm and data_sm.
namespace ems {

constexpr std::size_t kSmppHeaderOctets = 16;
/// message_payload holds 64 kB; the rest is for the other fields.
constexpr std::size_t kMaxSmppOctets = 70'000;

enum class SmppCommand : std::uint32_t {
    BindReceiver = 0x01,
    BindTransmitter = 0x02,
    SubmitSm = 0x04,
    DeliverSm = 0x05,
    Unbind = 0x06,
    BindTransceiver = 0x09,
    EnquireLink = 0x15,
    DataSm = 0x103,
    GenericNack = 0x8000'0000,
};

constexpr SmppCommand responseTo(SmppCommand request) {
    return SmppCommand{static_cast<std::uint32_t>(request) | 0x8000'0000};
}

constexpr bool isResponse(SmppCommand command) {
    return responseTo(command) == command;
}

constexpr bool carriesMessage(SmppCommand command) {
    return command == SmppCommand::SubmitSm || command == SmppCommand::DeliverSm ||
           command == SmppCommand::DataSm;
}

/// Such as "submit_sm_resp"; empty for a command that SMPP does not define.
std::string smppCommandName(SmppCommand command);

/// A command_status in words, with its name in SMPP, such as "Too many messages too fast (ESME_RTHROTTLED)".
Phrase smppStatusName(std::uint32_t status);

struct SmppHeader {
    std::uint32_t length = 0;  ///< Of the whole PDU.
    SmppCommand command = SmppCommand::GenericNack;
    std::uint32_t status = 0;
    std::uint32_t sequence = 0;
};

/// Nothing if there are fewer than kSmppHeaderOctets. No value is checked.
std::optional<SmppHeader> smppHeaderOf(ByteSpan octets);

/// Any PDU: the header, then `body`.
Bytes writeSmppPdu(SmppCommand command, std::uint32_t status, std::uint32_t sequence, ByteSpan body = {});

struct SmppAddress {
    std::uint8_t ton = 0;
    std::uint8_t npi = 0;
    std::string value;  ///< In Latin-1.
    bool operator==(const SmppAddress&) const = default;
};

SmppAddress toSmppAddress(const Address& address);
Address toAddress(const SmppAddress& address);

/// The optional parameters that change how a message is read.
enum class SmppTag : std::uint16_t {
    ReceiptedMessageId = 0x001E,
    SourcePort = 0x020A,
    DestinationPort = 0x020B,
    SarReference = 0x020C,
    SarTotal = 0x020E,
    SarSequence = 0x020F,
    MessagePayload = 0x0424,
    MessageState = 0x0427,
};

struct SmppOption {
    SmppTag tag = SmppTag::MessagePayload;
    Bytes value;
    bool operator==(const SmppOption&) const = default;
};

// Bits of esm_class.
constexpr std::uint8_t kEsmReceipt = 0x04;
constexpr std::uint8_t kEsmHasHeader = 0x40;
constexpr std::uint8_t kEsmReplyPath = 0x80;

/// The fields of SMPP 3.4 4.4.1. data_sm lacks those from `protocolId` to `validityPeriod`, and the last
/// three before the options.
struct SmppMessage {
    SmppCommand command = SmppCommand::SubmitSm;
    std::uint32_t sequence = 1;
    std::string serviceType;
    SmppAddress source;
    SmppAddress destination;
    std::uint8_t esmClass = 0;
    std::uint8_t protocolId = 0;
    std::uint8_t priority = 0;
    std::string scheduleDeliveryTime;
    std::string validityPeriod;
    std::uint8_t registeredDelivery = 0;
    std::uint8_t dataCoding = 0;
    std::uint8_t replaceIfPresent = 0;
    std::uint8_t defaultMessageId = 0;
    Bytes shortMessage;
    std::vector<SmppOption> options;

    /// The value of the last option with this tag, or null.
    const Bytes* find(SmppTag tag) const;
    /// message_payload if there is one, else short_message.
    ByteSpan userData() const;
    bool operator==(const SmppMessage&) const = default;
};

/// Refuses a field that is too long for SMPP.
Result<Bytes> writeSmppMessage(const SmppMessage& message);

/// The fields of one whole PDU. Fails if they cannot be told apart; a fault within the user data is left to
/// readWrapped().
Result<SmppMessage> readSmppMessage(ByteSpan octets);

/// YYMMDDhhmmsstnnp (SMPP 3.4 7.1). Empty for an enhanced validity, and for a period of over a month, since
/// months differ in length.
std::string toSmppTime(const Validity& validity);
std::optional<Validity> parseSmppTime(std::string_view text);

}  // namespace ems
