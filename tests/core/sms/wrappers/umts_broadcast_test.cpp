#include "tests/core/sms/wrappers/reading.h"

namespace ems::test {
namespace {

using testing::ElementsAre;

/// Identifier 4370, serial number hex 4010.
Bytes umtsMessage(std::uint8_t dcs, const std::vector<std::string>& pages) {
    Bytes octets{0x01, 0x11, 0x12, 0x40, 0x10, dcs, octet(pages.size())};
    for (const std::string& page : pages) {
        Bytes content = hex(page);
        const std::size_t used = content.size();
        content.resize(82, 0x2B);
        append(octets, content);
        octets.push_back(octet(used));
    }
    return octets;
}

TEST(UmtsBroadcast, EachPageIsAPartOfOneMessage) {
    const Bytes octets = umtsMessage(0x48, {"0046006C", "006F006F", "0064"});
    EXPECT_EQ(likelyWrapper(octets), Wrapper::UmtsBroadcast);
    const DecodedMessage decoded = messagesAs(Wrapper::UmtsBroadcast, {octets}).at(0);
    EXPECT_EQ(problemTextOf(checkConformance(decoded)), "");
    EXPECT_THAT(decoded.message.content, ElementsAre(text(u"Flood")));
    const auto& page = std::get<Broadcast>(decoded.message.envelope.head.kind);
    EXPECT_EQ(page.messageIdentifier, 4370);
    EXPECT_EQ(page.serialNumber, 0x4010);
    ASSERT_EQ(decoded.parts.size(), 3U);
    EXPECT_TRUE(std::ranges::all_of(
        decoded.parts, [](const DecodedPdu& part) { return static_cast<bool>(fieldsCoverPdu(part)); }));
    EXPECT_EQ(toHex(withoutWrapper(decoded.parts[1]).value().octets),
              "401011124823006F006F" + repeated("000D", 39));
}

TEST(UmtsBroadcast, TheLengthKeepsAFinal0DOfData) {
    EXPECT_EQ(readAs(Wrapper::UmtsBroadcast, umtsMessage(0x44, {"010D0D"})).pdu->userData.body,
              hex("010D0D"));
}

TEST(UmtsBroadcast, SeptetsEndWhereTheLengthSays) {
    // "hello", and the first five bits of a carriage return.
    const DecodedMessage decoded =
        messagesAs(Wrapper::UmtsBroadcast, {umtsMessage(0x0F, {"E8329BFD6E"})}).at(0);
    EXPECT_THAT(decoded.message.content, ElementsAre(text(u"hello")));
    EXPECT_EQ(problemTextOf(checkConformance(decoded)), "");
}

TEST(UmtsBroadcast, OneThatIsCutShortKeepsItsFirstPages) {
    Bytes octets = umtsMessage(0x48, {"0046", "006C"});
    octets.resize(90);
    const DecodedMessage decoded = messagesAs(Wrapper::UmtsBroadcast, {octets}).at(0);
    EXPECT_THAT(decoded.message.content, ElementsAre(text(u"F")));
    EXPECT_THAT(decoded.missing(), ElementsAre(2));
}

TEST(EtwsWarning, NamesTheWarningAndHasNoText) {
    for (const std::size_t size : {6U, 56U}) {
        Bytes octets = hex("3000 1101 0380");
        octets.resize(size);
        EXPECT_EQ(likelyWrapper(octets), Wrapper::EtwsWarning);
        const DecodedMessage decoded = messagesAs(Wrapper::EtwsWarning, {octets}).at(0);
        EXPECT_TRUE(decoded.message.content.empty());
        EXPECT_THAT(idsOf(checkConformance(decoded)), ElementsAre("etws-notification"));
        const DecodedPdu& part = decoded.parts.at(0);
        EXPECT_EQ(shownFor(part.fields, "warning-type"), "1|Tsunami");
        EXPECT_EQ(shownFor(part.fields, "user-alert"), "1|Yes");
        EXPECT_EQ(shownFor(part.fields, "popup"), "1|Yes");
        EXPECT_TRUE(fieldsCoverPdu(part));
    }
}

TEST(EtwsWarning, AShortenedPageWithTextIsNone) {
    EXPECT_EQ(likelyWrapper(hex("3000 1100 01 11 E8329BFD06")), Wrapper::None);
}

}  // namespace
}  // namespace ems::test
