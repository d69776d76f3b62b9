#pragma once

#include "core/sms/wrappers/smpp.h"

/// Delivery receipts: a line of text (SMPP 3.4 appendix B), two options, or both.
namespace ems {

/// message_state (SMPP 3.4 5.2.28).
enum class SmppState : std::uint8_t {
    Enroute = 1,
    Delivered,
    Expired,
    Deleted,
    Undeliverable,
    Accepted,
    Unknown,
    Rejected,
};

Phrase smppStateName(SmppState state);

/// The nearest TP-ST (9.2.3.15), and the reverse.
std::uint8_t toStatus(SmppState state);
SmppState toSmppState(std::uint8_t status);

struct SmppReceipt {
    std::string messageId;  ///< As the response to the message gave it. The peer's text: show it with care.
    SmppState state = SmppState::Unknown;
    std::string error;  ///< The network's own code, such as "000".
    std::optional<Timestamp> submitted;
    std::optional<Timestamp> done;
    bool operator==(const SmppReceipt&) const = default;
};

/// Nothing unless esm_class marks the message as a receipt or an intermediate notification.
std::optional<SmppReceipt> receiptIn(const SmppMessage& message);

/// The deliver_sm that reports on `original`, with both the text and the options.
SmppMessage makeReceipt(const SmppMessage& original, const SmppReceipt& receipt);

}  // namespace ems
