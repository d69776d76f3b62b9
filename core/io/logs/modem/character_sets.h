#pragma once

#include "core/sms/reassembly/reassembler.h"

/// Strings as a modem shows them, in the character set of AT+CSCS (TS 27.007 5.5).
namespace ems {

enum class ModemCharacterSet : std::uint8_t {
    Unknown,
    Plain,  ///< "IRA", "GSM", "8859-1", "UTF-8" and the like.
    Ucs2,   ///< Four hex digits for each character.
    Hex,    ///< Two hex digits for each septet.
};

ModemCharacterSet characterSetNamed(std::string_view name);

/// The character set that the log has set, or else the one that makes text of this string.
ModemCharacterSet characterSetOf(std::string_view string, ModemCharacterSet known);

/// A string that does not fit the character set is taken as plain text.
std::u16string decodeModemString(std::string_view string, ModemCharacterSet characterSet);

/// The note for a string that is hex, where the log has no AT+CSCS.
Problem guessedCharacterSetNote(ModemCharacterSet characterSet);

/// The string of a +CUSD line as it travelled. Adds a note if the character set was guessed.
Result<RawPdu> ussdPduOf(std::string_view string, std::uint8_t dcs, ModemCharacterSet known, Problems& notes);

}  // namespace ems
