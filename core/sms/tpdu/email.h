#pragma once

#include "core/base/text/phrase.h"

namespace ems {

/// The TP-PID of a message to or from an e-mail gateway.
constexpr std::uint8_t kEmailProtocol = 0x32;

/// An e-mail within the text of a message. All is UTF-8.
struct Email {
    std::string from;
    std::string to;  ///< Several are separated by commas.
    std::string subject;
    std::string body;
    std::string realName;     ///< The sender's; only from a handset.
    std::string controlFlag;  ///< One character that the gateway defines; only from a handset.
    bool operator==(const Email&) const = default;
};

/// Reads the forms of 3.8. The address is the recipient's in a message from a handset, where "*" and "$" may
/// stand for "@" and "_", and else the sender's. What fits no form is the body.
Email parseGatewayText(std::string_view text, bool fromHandset);

/// The reverse, for the direction that the address and the fields imply.
std::string gatewayText(const Email& email);

/// Takes sender, recipients and subject from an RFC 5322 header as 9.2.3.24.11 has it.
Email parseEmailHeader(std::string_view header, std::string_view body);

/// Whether a line starts with a field's name and a colon (RFC 5322 2.2).
bool startsWithFieldName(std::u16string_view line);

/// The characters of the fields that `text` starts with, and of the empty line after them, if there is one.
std::size_t emailHeaderLengthOf(std::u16string_view text);

/// Such as "E-mail from a@example.com: Lunch".
Phrase describe(const Email& email);

}  // namespace ems
