#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Who takes part in a journey, and what the service centre and the receiver make of one PDU.
namespace ems::journey {

// Numbers reserved for fictional use.
constexpr std::string_view kReceiverNumber = "+15555550100";
constexpr std::string_view kSenderNumber = "+15555550123";
constexpr std::string_view kReplyNumber = "+15555550177";
constexpr std::string_view kCenterNumber = "+15555550199";

/// Whether the centre can store this SMS-SUBMIT: its fields are usable and its user data is all there. It
/// does not look into the user data.
bool isAcceptable(const DecodedPdu& submit);

// For these two, `submit` is acceptable and has an SMSC prefix.

/// The same octets with TP-RD set.
DecodedPdu repeatOf(DecodedPdu submit);

/// Writes `delivery` with the TP-UDHI, TP-UDL and TP-UD of `submit`, octet for octet.
DecodedPdu withUserDataOf(const DecodedPdu& submit, Pdu delivery);

/// Whether the sender asked to be told of this TP-ST.
bool wantsReport(const Pdu& submit, std::uint8_t status);

/// What a receiver does with a message that it does not store (GSM 03.38 4; 9.2.3.9). Empty if it stores it.
Phrase handlingWithoutMemory(const Pdu& submit);

/// The sender's number, with the subaddress that it gave the receiver's, if both fit (6.2.1).
Address originOf(const PduHead& submit);

/// Quotes as many of the elements as the report has room for (9.2.3.24.6).
void quoteHeader(std::span<const Element> header, Pdu& statusReport);

/// Turns an SMS-SUBMIT into an SMS-DELIVER: the user data is unchanged, and the address becomes the sender's.
Pdu deliveryOf(Pdu submit, const Address& origin, const Timestamp& acceptedAt, bool more);

}  // namespace ems::journey
