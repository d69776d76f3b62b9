#include "core/document/steps/packing.h"

#include <QString>

#include <gmock/gmock.h>

#include <random>

namespace ems::ui {
namespace {

DecodedPdu pduToPack(const char* hex) {
    return readPdu(fromHex(hex).value(), {.smsc = true, .type = PduType::Submit});
}

/// Each piece as its sign, its bits and its value.
std::vector<std::string> piecesIn(const char* hex) {
    std::vector<std::string> told;
    for (const PackedUnit& piece : packedUnitsOf(pduToPack(hex)))
        told.push_back(QStringLiteral("%1:%2:%3")
                           .arg(QString::fromStdU16String(displayTextOf(piece.character)),
                                QString::number(piece.bits.bits), QString::fromStdString(toHex(piece.value)))
                           .toStdString());
    return told;
}

TEST(PackedPieces, AreThoseWorkedOutFromTheStandard) {
    using testing::ElementsAre;
    EXPECT_THAT(piecesIn("0001000081000002C834"), ElementsAre("H:7:48", "i:7:69", ":2:00"));
    EXPECT_THAT(piecesIn("00010000810000029B32"), ElementsAre("€:7:1B", "€:7:65", ":2:00"));
    EXPECT_THAT(piecesIn("0041000081000008050003070301C2"), ElementsAre(":48:01", ":1:00", "a:7:61"));
    EXPECT_THAT(piecesIn("00010000810008060416D83DDE00"),
                ElementsAre("Ж:8:04", "Ж:8:16", "😀:8:D8", "😀:8:3D", "😀:8:DE", "😀:8:00"));
    EXPECT_THAT(piecesIn("000100008100040200FF"), ElementsAre(":8:00", ":8:FF"));
    EXPECT_THAT(piecesIn("0001000081000803041600"), ElementsAre("Ж:8:04", "Ж:8:16", ":8:00"));
    EXPECT_THAT(piecesIn("0001000081000000"), ElementsAre());
}

TEST(PackedPieces, IncludeThePaddingOfPagesAndUssdStrings) {
    const auto string = packedUnitsOf(readPdu(fromHex("31D98C56B3DD1A").value(), {.type = PduType::Ussd}));
    ASSERT_EQ(string.size(), 8U);
    EXPECT_EQ(string.back().value, 0x0D);
    const auto page =
        packedUnitsOf(readPdu(fromHex("412300321011F575230C").value(), {.type = PduType::Broadcast}));
    ASSERT_EQ(page.size(), 5U);
    EXPECT_EQ(page.front().character, u"u");
    EXPECT_EQ(page[3].character, u"a");
}

TEST(PackedPieces, FollowEachOtherWithinAnyDamagedPdu) {
    const Bytes whole = pduToPack("004100008100000F050003070301C2E231B96C3EA301").octets;
    std::mt19937 random(7);
    int withPieces = 0;
    for (int round = 0; round < 3000; ++round) {
        Bytes octets = whole;
        octets[random() % octets.size()] = octet(random() % 32);
        octets.resize(octets.size() - random() % 12);
        const DecodedPdu pdu = readPdu(octets);
        std::size_t next = pdu.layout.all.bit;
        for (const PackedUnit& piece : packedUnitsOf(pdu)) {
            ASSERT_EQ(std::exchange(next, piece.bits.end()), piece.bits.bit) << toHex(octets);
            ASSERT_LE(piece.bits.endOctet(), octets.size()) << toHex(octets);
            ASSERT_FALSE(explanationOf(piece).empty());
        }
        withPieces += next > pdu.layout.all.bit ? 1 : 0;
    }
    EXPECT_GT(withPieces, 500);
}

TEST(PackedPieces, NameWhatFontsCannotShow) {
    EXPECT_THAT(piecesIn("00010000810000020A10"), testing::ElementsAre("LF:7:0A", "SP:7:20", ":2:00"));
    EXPECT_EQ(displayTextOf(u"\x01"), u"U+0001");
}

}  // namespace
}  // namespace ems::ui
