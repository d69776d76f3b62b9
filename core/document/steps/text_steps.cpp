#include "core/document/steps/text_steps.h"

#include "core/base/alphabet/gsm7_tables.h"
#include "core/base/text/unicode.h"

#include <bitset>

namespace ems::ui {

namespace {

std::u16string_view cellsOf(const CharacterTable& table) {
    return (table.extension ? kSingleShiftTables : kLockingTables)[table.language];
}

CharacterLookup lookUpInDefaultAlphabet(const PackedUnit& unit) {
    const CharacterTable extension{0, true};
    const CharacterTable table = extension.find(unit.character) ? extension : CharacterTable{};
    return {unit.character, table, table.find(unit.character), unit.kind};
}

}  // namespace

PackingSteps::PackingSteps(const MessageSnapshot& snapshot, std::size_t part)
    : m_pdu(snapshot.pdu(part)), m_units(packedUnitsOf(m_pdu)) {
    for (const PackedUnit& unit : m_units)
        addStep(std::array{PartBits{part, unit.bits}});
}

char16_t CharacterTable::at(std::uint8_t septet) const {
    return septet < cellsOf(*this).size() ? cellsOf(*this)[septet] : u'\0';
}

std::optional<std::uint8_t> CharacterTable::find(std::u16string_view character) const {
    const std::size_t cell = character.size() == 1 && character.front() != u'\0'
                                 ? cellsOf(*this).find(character.front())
                                 : std::u16string_view::npos;
    return cell == std::u16string_view::npos ? std::nullopt : std::optional(octet(cell));
}

Phrase CharacterTable::title() const {
    if (language == 0)
        return (extension ? say("Steps", "Extension table") : say("Steps", "GSM default alphabet"))();
    return (extension ? say("Steps", "%1: single shift table")
                      : say("Steps", "%1: locking shift table"))(languageName(language));
}

std::vector<CharacterTable> allCharacterTables() {
    std::vector<CharacterTable> tables;
    for (std::size_t language = 0; language < kLanguageCount; ++language)
        for (const bool extension : {false, true})
            if (const CharacterTable table{octet(language), extension}; !cellsOf(table).empty())
                tables.push_back(table);
    return tables;
}

AlphabetSteps::AlphabetSteps(const MessageSnapshot& snapshot, std::size_t part) {
    using enum PackedUnit::Kind;
    const DecodedPdu& pdu = snapshot.pdu(part);
    const std::vector<PackedUnit> units = packedUnitsOf(pdu);
    if (units.empty())
        return;
    const ShiftTables tables = pdu.pdu->userData.codec(pdu.pdu->alphabet()).tables();
    for (std::size_t index = 0; index < units.size(); ++index) {
        const PackedUnit& unit = units[index];
        BitRange bits = unit.bits;
        if (unit.kind == Septet || unit.kind == Escape) {
            m_lookups.push_back({unit.character, {tables.locking, false}, unit.value, unit.kind});
        } else if (unit.kind == Escaped) {
            m_lookups.push_back({unit.character, {tables.single, true}, unit.value, unit.kind});
        } else if (unit.kind == HighOctet || unit.kind == PairOctet) {
            const std::size_t octets = unit.kind == PairOctet ? 4 : 2;
            bits.bits = 8 * octets;
            index += octets - 1;
            m_lookups.push_back(lookUpInDefaultAlphabet(unit));
        } else {
            continue;
        }
        addStep(std::array{PartBits{part, bits}});
    }
}

std::vector<Phrase> AlphabetSteps::explain(std::size_t step) const {
    using enum PackedUnit::Kind;
    const CharacterLookup& found = m_lookups[step];
    const std::string shown = toUtf8(displayTextOf(found.character));
    const std::string code = codePointName(codePointAt(found.character, 0));
    if (!found.septet)
        return {say("Steps", "“%1” is %2. The default alphabet has no cell for it, and the segment is in "
                             "UCS-2.")(shown, code)};
    if (found.kind == HighOctet)
        return {say("Steps", "“%1” has a cell here, but the segment is in UCS-2, so it is sent in 16 bits as "
                             "%2.")(shown, code)};
    const std::string bits = std::bitset<7>(*found.septet).to_string();
    if (found.kind == Escape)
        return {say("Steps", "The septet %1 is the escape. The next septet is looked up in another table, so "
                             "“%2” costs two.")(bits, shown)};
    if (found.table.at(*found.septet) == u'\0')
        return {say("Steps", "The septet %1 points at an empty cell, and is shown as “%2”.")(bits, shown)};
    return {say("Steps", "The septet %1 means “%2”. Its first three bits, %3, choose the row, and the other "
                         "four, %4, the column.")(bits, shown, bits.substr(0, 3), bits.substr(3))};
}

}  // namespace ems::ui
