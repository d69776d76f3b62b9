#pragma once

#include "core/io/logs/modem/at_lines.h"
#include "core/io/logs/modem/character_sets.h"

/// A modem in text mode (TS 27.005 3) shows some fields of a message, from which a PDU is rebuilt.
namespace ems {

/// What earlier commands have set.
struct TextModeSettings {
    ModemCharacterSet characterSet = ModemCharacterSet::Unknown;
    std::vector<std::string>
        submitParameters;  ///< Of AT+CSMP: first octet, validity, protocol, coding scheme.

    /// Takes note if the line is AT+CSCS, AT+CSMP or the result of asking for either.
    void update(std::string_view line);
};

struct TextModeMessage {
    PduHead head;
    std::optional<std::uint8_t> dcs;    ///< Shown only after AT+CSDH=1.
    bool hasHeader = false;             ///< TP-UDHI.
    std::optional<std::size_t> length;  ///< In characters or octets.
    ModemCharacterSet characterSet = ModemCharacterSet::Unknown;
    std::string text;

    bool hasText() const { return head.type() != PduType::StatusReport; }
    /// Whether the text is the user data in hex.
    bool isInHex() const;
};

/// Nothing unless the fields are those of a message in text mode.
std::optional<TextModeMessage> parseTextModeHeader(const AtLine& line, const TextModeSettings& settings);

/// Adds a note if the character set was guessed. `reference` is for a text that needs several parts.
Result<std::vector<RawPdu>> textModePdus(const TextModeMessage& message, std::uint8_t reference,
                                         Problems& notes);

}  // namespace ems
