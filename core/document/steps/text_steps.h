#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/steps/packing.h"
#include "core/document/steps/step_sequence.h"

namespace ems::ui {

/// How the user data of one part is packed into octets.
class PackingSteps : public StepSequence {
public:
    PackingSteps(const MessageSnapshot& snapshot, std::size_t part);

    const std::vector<PackedUnit>& units() const { return m_units; }
    const DecodedPdu& pdu() const { return m_pdu; }
    std::vector<Phrase> explain(std::size_t step) const override { return explanationOf(m_units[step]); }

private:
    const DecodedPdu& m_pdu;
    std::vector<PackedUnit> m_units;
};

/// One of the tables of 128 characters (TS 23.038 6.2.1 and annex A).
struct CharacterTable {
    std::uint8_t language = 0;  ///< 0 is the default alphabet.
    bool extension = false;     ///< It is the single shift table, which an escape selects.
    bool operator==(const CharacterTable&) const = default;

    /// 0 for an empty cell, and for the escape.
    char16_t at(std::uint8_t septet) const;
    std::optional<std::uint8_t> find(std::u16string_view character) const;
    Phrase title() const;
};

/// Those of the default alphabet, and then those of each language.
std::vector<CharacterTable> allCharacterTables();

struct CharacterLookup {
    std::u16string character;
    CharacterTable table;
    std::optional<std::uint8_t> septet;  ///< None: the table lacks the character.
    PackedUnit::Kind kind = PackedUnit::Kind::Septet;
};

/// How each septet of one part is looked up. Text in UCS-2 is looked up in the default alphabet, which shows
/// why it needs UCS-2.
class AlphabetSteps : public StepSequence {
public:
    AlphabetSteps(const MessageSnapshot& snapshot, std::size_t part);

    const CharacterLookup& lookup(std::size_t step) const { return m_lookups[step]; }
    std::vector<Phrase> explain(std::size_t step) const override;

private:
    std::vector<CharacterLookup> m_lookups;
};

}  // namespace ems::ui
