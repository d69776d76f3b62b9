#include "core/base/alphabet/gsm7_tables.h"
#include "core/base/alphabet/text_codec.h"
#include "tests/support/files.h"

#include <random>
#include <sstream>

namespace ems::test {
namespace {

Bytes encoded(const TextCodec& codec, std::u16string_view text) {
    Bytes units;
    codec.encode(text, units);
    return units;
}

TEST(Septets, ArePackedLowBitFirst) {
    Bytes packed;
    packSeptets(asBytes("hellohello"), 0, packed);
    EXPECT_EQ(packed, hex("E8329BFD4697D9EC37"));
    EXPECT_EQ(asText(unpackSeptets(packed, 0, 10)), "hellohello");
}

TEST(Septets, FollowEveryNumberOfFillBits) {
    const std::array expected{"7F", "FE", "FC01", "F803", "F007", "E00F", "C01F"};
    for (std::size_t fill = 0; fill < expected.size(); ++fill) {
        Bytes packed;
        packSeptets(Bytes{0x7F}, fill, packed);
        EXPECT_EQ(toHex(packed), expected[fill]);
        EXPECT_EQ(unpackSeptets(packed, fill, 1), Bytes{0x7F});
    }
}

TEST(Gsm7, UnpacksEachBitToItsPlaceAtEveryLengthAndFill) {
    std::mt19937 random(1);
    for (std::size_t round = 0; round < 7UZ * 40; ++round) {
        const std::size_t fill = round % 7;
        Bytes expected(round / 7);
        Bytes packed(octetsFor(fill + expected.size() * 7));
        for (std::uint8_t& each : packed)
            each = octet(random());
        for (std::size_t bit = 0; bit < expected.size() * 7; ++bit)
            expected[bit / 7] |= octet((packed[(fill + bit) / 8] >> (fill + bit) % 8 & 1) << bit % 7);
        ASSERT_EQ(unpackSeptets(packed, fill, expected.size()), expected) << round;
    }
}

TEST(Gsm7, WritesTheExtensionTableBehindAnEscape) {
    const Bytes septets = hex("00 1B65 1B3C 1B3E 1B28 1B29 1B2F 1B3D 1B40 1B14 1B0A 11 24");
    EXPECT_EQ(encoded(TextCodec(), u"@€[]{}\\~|^\f_¤"), septets);
    EXPECT_EQ(TextCodec().decode(septets), u"@€[]{}\\~|^\f_¤");
}

TEST(Gsm7, ReadsAnUnassignedEscapeFromTheMainTable) {
    EXPECT_EQ(TextCodec().decode(hex("1B41 1B1B 42")), u"A B");
}

TEST(Gsm7, LacksWhatTheTablesLack) {
    for (const char16_t lacking : {u'\0', u'\x1B', u'\t', u'`', u'ç', u'’', u'\uFFFF'})
        EXPECT_EQ(TextCodec().unitsFor(lacking), 0U) << int{lacking};
    EXPECT_EQ(TextCodec().findMissing(u"a€ж"), 2U);
}

TEST(TextCodec, WritesUcs2HighOctetFirstAndDataAsLatin1) {
    EXPECT_EQ(encoded(TextCodec(Alphabet::Ucs2), u"aж😀"), hex("0061 0436 D83D DE00"));
    EXPECT_EQ(TextCodec(Alphabet::Ucs2).decode(hex("0061 0436 D83D DE00")), u"aж😀");
    EXPECT_EQ(TextCodec(Alphabet::EightBit).decode(hex("61 E9 FF")), u"aéÿ");
    EXPECT_EQ(TextCodec(Alphabet::EightBit).findMissing(u"é€"), 1U);
}

TEST(Gsm7Tables, MatchTheReferenceCellForCell) {
    SKIP_WITHOUT_CORPUS();
    std::map<std::pair<std::string, std::size_t>, std::u16string> tables;
    std::istringstream rows(contentsOf(sharedPath("notes/gsm-alphabets.tsv")));
    std::string kind;
    std::string name;
    std::getline(rows, kind);
    for (std::size_t language = 0, septet = 0, character = 0;
         rows >> kind >> std::dec >> language >> name >> std::hex >> septet >> character;)
        tables.try_emplace({kind, language}, 128, u'\0').first->second.at(septet) =
            static_cast<char16_t>(character);
    ASSERT_EQ(tables.size(), 27U);
    for (std::size_t language = 0; language < kLanguageCount; ++language) {
        EXPECT_EQ(std::u16string(kLockingTables[language]), (tables[{"locking", language}])) << language;
        EXPECT_EQ(std::u16string(kSingleShiftTables[language]), (tables[{"single", language}])) << language;
    }
}

TEST(Gsm7Tables, ReadBackEveryCharacterOfEveryPair) {
    for (std::uint8_t locking = 0; locking < kLanguageCount; ++locking) {
        for (std::uint8_t single = 0; hasLockingTable(locking) && single < kLanguageCount; ++single) {
            std::u16string all = std::u16string(kLockingTables[locking]).append(kSingleShiftTables[single]);
            std::erase(all, u'\0');
            // The euro sign of Telugu is only read.
            if (single == 12)
                std::erase(all, u'€');
            const TextCodec codec(Alphabet::Gsm7, {locking, single});
            EXPECT_EQ(codec.decode(encoded(codec, all)), all) << int{locking} << ' ' << int{single};
        }
    }
}

}  // namespace
}  // namespace ems::test
