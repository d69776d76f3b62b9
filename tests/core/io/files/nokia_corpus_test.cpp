// Nokia messages all the way: from PDUs to a document, and from that to PDUs again.
#include "core/io/json/document.h"
#include "core/io/logs/pdu_list.h"
#include "tests/support/tiling.h"
#include "tests/support/wire.h"

#include <map>

namespace ems::test {
namespace {

Plan planOfDocument(const std::string& json) {
    const Document document = readDocument(json, std::nullopt);
    EXPECT_EQ(wordsOf(document.problems), "");
    return planMessage(document.message);
}

TEST(NokiaMessages, EachCaseOfTheCorpusIsOneMessageOfItsKindAndCanBeSentAgain) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& [name, kind] :
         std::map<std::string, SmartKind>{{"operator-logo-72x14", SmartKind::OperatorLogo},
                                          {"picture-message-with-text", SmartKind::PictureMessage},
                                          {"ringtone-single", SmartKind::Ringtone},
                                          {"ringtone-three-parts-out-of-order", SmartKind::Ringtone},
                                          {"vcalendar-8bit-ports", SmartKind::VCalendar},
                                          {"vcalendar-text-header", SmartKind::VCalendar},
                                          {"vcard-gsm7-three-parts", SmartKind::VCard}}) {
        SCOPED_TRACE(name);
        const Inbox inbox(readPduList(contentsOf(sharedPath("corpus/pdus/nokia-" + name + ".txt"))).pdus);
        ASSERT_EQ(inbox.groups().size(), 1U);
        const Received received = inbox.message(inbox.groups().front(), Explain::Yes);
        EXPECT_EQ(received.message.envelope.smart.value().kind, kind);
        EXPECT_FALSE(hasError(received.problems)) << wordsOf(received.problems);
        for (const DecodedPdu& each : received.parts)
            EXPECT_TRUE(isTiled(each));
        const Plan again = planOfDocument(writeDocumentLine(received));
        ASSERT_FALSE(again.segments.empty()) << wordsOf(again.problems);
        EXPECT_LE(again.segments.size(), received.announced);
        // A tone's repeats become patterns, and so read back in other words.
        if (kind != SmartKind::Ringtone) {
            EXPECT_EQ(receive(pdusOf(again)).message.content, received.message.content);
        }
    }
}

TEST(NokiaMessages, ALogoGoesToItsPortWithItsNetwork) {
    const Plan plan = planOfDocument(
        R"({"options": {"profile": "nokia"}, "smart": {"kind": "operator-logo", "mcc": "244", "mnc": "05"},
        "content": [{"type": "picture", "pixels": ["#......#"]}]})");
    ASSERT_EQ(plan.segments.size(), 1U) << wordsOf(plan.problems);
    EXPECT_EQ(toHex(plan.segments[0].pdu),
              unspaced("00 41 00 0081 00 04 0F 06 0504 1582 0000 42F450 00 08 01 01 81"));
}

TEST(NokiaMessages, ThePortsComeBeforeTheConcatenation) {
    const Plan plan = planOf({object(Picture{Bitmap(72, 28, Depth::Mono)})}, under("nokia"));
    EXPECT_THAT(headersOf(plan),
                ElementsAre("0504158A00000003070301", "0504158A00000003070302", "0504158A00000003070303"));
}

TEST(NokiaMessages, TextHeadersJoinTheirOwnParts) {
    const VCard card{"BEGIN:VCARD\r\nVERSION:2.1\r\nN:" + std::string(300, 'a') + "\r\nEND:VCARD\r\n"};
    const Plan plan = planMessage(
        {{.smart = Smart{SmartKind::VCard, Addressing::TextHeader}}, under("nokia"), {object(card)}});
    ASSERT_EQ(plan.segments.size(), 3U) << wordsOf(plan.problems);
    std::vector<Bytes> pdus = pdusOf(plan);
    std::ranges::reverse(pdus);
    EXPECT_EQ(contentOf(pdus), Content{object(card)});
    EXPECT_THAT(receive(without(pdus, 1)).missing(), ElementsAre(2));
}

TEST(NokiaMessages, NeedTheirTargetAndStayDataWhenTheyAreNone) {
    EXPECT_THAT(idsOf(planMessage({.envelope = {.smart = Smart{}}}).problems),
                ElementsAre("smart-needs-nokia"));
    const Content noTone{object(Data{hex("FFFFFF")})};
    const Received received = readBack(planMessage({{.ports = Ports{5505}}, {}, noTone}));
    EXPECT_EQ(received.message.content, noTone);
    EXPECT_FALSE(received.message.envelope.smart);
    EXPECT_FALSE(received.problems.empty());
}

}  // namespace
}  // namespace ems::test
