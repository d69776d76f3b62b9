#include "core/base/alphabet/gsm7.h"

#include "core/base/alphabet/gsm7_tables.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace ems {

namespace {

constexpr std::uint8_t kNoSeptet = 0xFF;

/// For each table, the septet of each character up to its highest.
using SeptetIndex = std::array<Bytes, kLanguageCount>;

SeptetIndex indexTables(const std::array<std::u16string_view, kLanguageCount>& tables) {
    SeptetIndex index;
    for (std::size_t language = 0; language < kLanguageCount; ++language) {
        if (!tables[language].empty())
            index[language].assign(std::ranges::max(tables[language]) + 1, kNoSeptet);
        // Backwards, so that a character that occurs twice takes its first cell.
        for (std::size_t septet = tables[language].size(); septet-- > 0;)
            if (const char16_t character = tables[language][septet]; character != 0)
                index[language][character] = octet(septet);
    }
    return index;
}

/// For each table, the character that each septet shows.
using DecodeTables = std::array<std::array<char16_t, 128>, kLanguageCount>;

DecodeTables withSpacesInEmptyCells(const std::array<std::u16string_view, kLanguageCount>& tables) {
    DecodeTables decodeTables{};
    for (std::size_t language = 0; language < kLanguageCount; ++language)
        std::ranges::replace_copy(tables[language], decodeTables[language].begin(), u'\0', u' ');
    return decodeTables;
}

/// Some tables of Telugu have the euro sign in this cell, which TS 23.038 v9 leaves empty. So it is read,
/// but never written.
SeptetIndex withoutTeluguEuro(SeptetIndex single) {
    constexpr std::size_t kTelugu = 12;
    single[kTelugu].at(u'€') = kNoSeptet;
    return single;
}

struct Gsm7LookupTables {
    SeptetIndex locking = indexTables(kLockingTables);
    SeptetIndex single = withoutTeluguEuro(indexTables(kSingleShiftTables));
    DecodeTables decodeTables = withSpacesInEmptyCells(kLockingTables);
};

/// Not inlined, so that the caller's fast path needs no stack space for the tables.
[[gnu::noinline]] Gsm7LookupTables makeLookupTables() {
    return {};
}

std::uint8_t septetOf(char16_t character, ByteSpan index) {
    return character < index.size() ? index[character] : kNoSeptet;
}

std::uint64_t toLittleEndian(std::uint64_t word) {
    return std::endian::native == std::endian::little ? word : std::byteswap(word);
}

/// The first eight octets, or as many as there are.
std::uint64_t readLittleEndianWord(ByteSpan octets) {
    std::uint64_t word = 0;
    if (octets.size() >= sizeof word) {
        std::memcpy(&word, octets.data(), sizeof word);
        return toLittleEndian(word);
    }
    for (std::size_t index = octets.size(); index-- > 0;)
        word = word << 8 | octets[index];
    return word;
}

}  // namespace

bool hasLockingTable(unsigned language) {
    return language < kLanguageCount && !kLockingTables[language].empty();
}

bool hasSingleShiftTable(unsigned language) {
    return language < kLanguageCount;
}

Phrase languageName(unsigned language) {
    static constexpr std::array<SourceText, kLanguageCount> kNames{
        say("Language", "Default"),    say("Language", "Turkish"), say("Language", "Spanish"),
        say("Language", "Portuguese"), say("Language", "Bengali"), say("Language", "Gujarati"),
        say("Language", "Hindi"),      say("Language", "Kannada"), say("Language", "Malayalam"),
        say("Language", "Oriya"),      say("Language", "Punjabi"), say("Language", "Tamil"),
        say("Language", "Telugu"),     say("Language", "Urdu")};
    return language < kLanguageCount ? kNames[language]() : say("Field", "Reserved (%1)")(language);
}

Gsm7Alphabet::Gsm7Alphabet(ShiftTables tables) : m_tables(tables) {
    static const Gsm7LookupTables lookup = makeLookupTables();
    m_mainSeptets = lookup.locking[tables.locking];
    m_shiftSeptets = lookup.single[tables.single];
    m_decodeTable = lookup.decodeTables[tables.locking].data();
}

std::size_t Gsm7Alphabet::septetsFor(char16_t character) const {
    if (septetOf(character, m_mainSeptets) != kNoSeptet)
        return 1;
    return septetOf(character, m_shiftSeptets) != kNoSeptet ? 2 : 0;
}

void Gsm7Alphabet::encode(char16_t character, Bytes& septets) const {
    if (const std::uint8_t septet = septetOf(character, m_mainSeptets); septet != kNoSeptet)
        septets.push_back(septet);
    else
        septets.insert(septets.end(), {kEscape, septetOf(character, m_shiftSeptets)});
}

std::size_t Gsm7Alphabet::decodeUntilEscape(ByteSpan septets, std::u16string& text) const {
    const ByteSpan plain = septets.first(std::min(asText(septets).find(char{kEscape}), septets.size()));
    const std::size_t start = text.size();
    text.resize(start + plain.size());
    char16_t* next = text.data() + start;
#pragma GCC unroll 8
    for (const std::uint8_t septet : plain)
        *next++ = decode(septet);
    return plain.size();
}

char16_t Gsm7Alphabet::decodeEscaped(std::uint8_t septet) const {
    const char16_t character = kSingleShiftTables[m_tables.single][septet];
    return character != 0 ? character : decode(septet);
}

void packSeptets(ByteSpan septets, std::size_t fillBits, Bytes& out) {
    unsigned pending = 0;
    std::size_t bits = fillBits;
    for (const unsigned septet : septets) {
        pending |= septet << bits;
        for (bits += 7; bits >= 8; bits -= 8, pending >>= 8)
            out.push_back(octet(pending));
    }
    if (bits > 0)
        out.push_back(octet(pending));
}

Bytes unpackSeptets(ByteSpan packed, std::size_t fillBits, std::size_t count) {
    Bytes septets((count + 7) / 8 * 8);
    std::uint8_t* const out = septets.data();
    packed = packed.subspan(fillBits / 8);
    // Eight at a time: halves, quarters and eighths of 56 bits move apart until each septet has its octet.
    for (std::size_t group = 0; group * 8 < count; ++group) {
        std::uint64_t word = readLittleEndianWord(packed.subspan(group * 7)) >> fillBits % 8;
        word = (word & 0x000000000FFFFFFF) | (word << 4 & 0x0FFFFFFF00000000);
        word = (word & 0x00003FFF00003FFF) | (word << 2 & 0x3FFF00003FFF0000);
        word = (word & 0x007F007F007F007F) | (word << 1 & 0x7F007F007F007F00);
        word = toLittleEndian(word);
        std::memcpy(out + group * 8, &word, sizeof word);
    }
    septets.resize(count);
    return septets;
}

}  // namespace ems
