#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/text/phrase.h"

namespace ems {

constexpr std::uint8_t kEscape = 0x1B;

/// National language identifiers (9.2.3.24.15 and 16); 0 is the default alphabet.
struct ShiftTables {
    std::uint8_t locking = 0;
    std::uint8_t single = 0;
    bool operator==(const ShiftTables&) const = default;
};

bool hasLockingTable(unsigned language);
bool hasSingleShiftTable(unsigned language);
Phrase languageName(unsigned language);

/// The GSM 7-bit alphabet: a main table and the extension table that an escape selects.
class Gsm7Alphabet {
public:
    /// The tables must exist.
    explicit Gsm7Alphabet(ShiftTables tables = {});

    /// 1, 2 for an escape pair, or 0 when the alphabet lacks the character.
    std::size_t septetsFor(char16_t character) const;

    /// The alphabet must have the character.
    void encode(char16_t character, Bytes& septets) const;

    /// An empty cell, or the escape itself, shows as a space.
    char16_t decode(std::uint8_t septet) const { return m_decodeTable[septet]; }

    /// Appends the characters of the septets before the first escape and returns their number.
    std::size_t decodeUntilEscape(ByteSpan septets, std::u16string& text) const;

    /// An escape before an empty cell gives the main table's character.
    char16_t decodeEscaped(std::uint8_t septet) const;

private:
    ShiftTables m_tables;
    ByteSpan m_mainSeptets;
    ByteSpan m_shiftSeptets;
    const char16_t* m_decodeTable;  ///< The character for each septet.
};

/// Appends septets, low bit first, after `fillBits` zeros (GSM 03.38 6.1.2.1.1).
void packSeptets(ByteSpan septets, std::size_t fillBits, Bytes& out);

/// `packed` must hold the fill bits and `count` septets.
Bytes unpackSeptets(ByteSpan packed, std::size_t fillBits, std::size_t count);

}  // namespace ems
