#pragma once

#include "core/base/alphabet/gsm7.h"

namespace ems {

enum class Alphabet : std::uint8_t { Gsm7, EightBit, Ucs2 };

SourceText nameOf(Alphabet alphabet);

/// Text to and from the units that TP-UDL counts: septets for GSM 7-bit, else octets. Text in 8-bit data is
/// Latin-1. A "character" here is a 16-bit unit, which is what EMS positions count.
class TextCodec {
public:
    struct Character {
        char16_t value = 0;
        std::size_t units = 0;  ///< 0 if the input ends within the character.
    };

    explicit TextCodec(Alphabet alphabet = Alphabet::Gsm7, ShiftTables tables = {})
        : m_alphabet(alphabet), m_tables(tables), m_gsm7(tables) {}

    Alphabet alphabet() const { return m_alphabet; }
    ShiftTables tables() const { return m_tables; }
    const Gsm7Alphabet& gsm7() const { return m_gsm7; }
    std::size_t bitsPerUnit() const { return m_alphabet == Alphabet::Gsm7 ? 7 : 8; }

    /// 0 when the alphabet lacks the character.
    std::size_t unitsFor(char16_t character) const;

    /// The index of the first character that the alphabet lacks, or npos.
    std::size_t findMissing(std::u16string_view text) const;

    /// The alphabet must have every character.
    void encode(std::u16string_view text, Bytes& units) const;

    /// The character that `units`, which must not be empty, start with.
    Character decodeFirst(ByteSpan units) const;

    /// Decodes all complete characters.
    std::u16string decode(ByteSpan units) const;

private:
    Alphabet m_alphabet;
    ShiftTables m_tables;
    Gsm7Alphabet m_gsm7;
};

}  // namespace ems
