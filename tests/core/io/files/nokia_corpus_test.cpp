// Nokia messages all the way: from PDUs to a document, and from that to PDUs again.
#include "core/io/json/document.h"
#include "core/io/logs/pdu_list.h"
#include "tests/support/field_coverage.h"
#include "tests/support/pdu_helpers.h"

#include <map>

namespace ems::test {
namespace {

Plan planOfDocument(const std::string& json) {
    const ParsedDocument document = readDocument(json, std::nullopt);
    EXPECT_EQ(problemTextOf(document.problems), "");
    return planMessage(document.message);
}

TEST(NokiaMessages, EachCaseOfTheCorpusIsOneMessageOfItsKindAndCanBeSentAgain) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& [name, kind] :
         std::map<std::string, NokiaKind>{{"operator-logo-72x14", NokiaKind::OperatorLogo},
                                          {"picture-message-with-text", NokiaKind::PictureMessage},
                                          {"ringtone-single", NokiaKind::Ringtone},
                                          {"ringtone-three-parts-out-of-order", NokiaKind::Ringtone},
                                          {"vcalendar-8bit-ports", NokiaKind::VCalendar},
                                          {"vcalendar-text-header", NokiaKind::VCalendar},
                                          {"vcard-gsm7-three-parts", NokiaKind::VCard}}) {
        SCOPED_TRACE(name);
        const Reassembler inbox(
            readPduList(contentsOf(sharedPath("corpus/pdus/nokia-" + name + ".txt"))).pdus);
        ASSERT_EQ(inbox.groups().size(), 1U);
        const DecodedMessage received = inbox.message(inbox.groups().front(), Explain::Yes);
        EXPECT_EQ(received.message.envelope.nokia.value().kind, kind);
        EXPECT_FALSE(hasError(received.problems)) << problemTextOf(received.problems);
        for (const DecodedPdu& each : received.parts)
            EXPECT_TRUE(fieldsCoverPdu(each));
        const Plan again = planOfDocument(writeDocumentLine(received));
        ASSERT_FALSE(again.segments.empty()) << problemTextOf(again.problems);
        EXPECT_LE(again.segments.size(), received.totalParts);
        // A tone's repeats become patterns, and so read back in other words.
        if (kind != NokiaKind::Ringtone) {
            EXPECT_EQ(receive(pdusOf(again)).message.content, received.message.content);
        }
    }
}

TEST(NokiaMessages, ALogoGoesToItsPortWithItsNetwork) {
    const Plan plan = planOfDocument(
        R"({"options": {"profile": "nokia"}, "smart": {"kind": "operator-logo", "mcc": "244", "mnc": "05"},
        "content": [{"type": "picture", "pixels": ["#......#"]}]})");
    ASSERT_EQ(plan.segments.size(), 1U) << problemTextOf(plan.problems);
    EXPECT_EQ(toHex(plan.segments[0].pdu),
              unspaced("00 41 00 0081 00 04 0F 06 0504 1582 0000 42F450 00 08 01 01 81"));
}

TEST(NokiaMessages, ThePortsComeBeforeTheConcatenation) {
    const Plan plan = planOf({object(Picture{Bitmap(72, 28, Depth::Mono)})}, optionsFor("nokia"));
    EXPECT_THAT(headersOf(plan),
                ElementsAre("0504158A00000003070301", "0504158A00000003070302", "0504158A00000003070303"));
}

TEST(NokiaMessages, TextHeadersJoinTheirOwnParts) {
    const VCard card{"BEGIN:VCARD\r\nVERSION:2.1\r\nN:" + std::string(300, 'a') + "\r\nEND:VCARD\r\n"};
    const Plan plan = planMessage({{.nokia = NokiaMessageInfo{NokiaKind::VCard, NokiaAddressing::TextHeader}},
                                   optionsFor("nokia"),
                                   {object(card)}});
    ASSERT_EQ(plan.segments.size(), 3U) << problemTextOf(plan.problems);
    std::vector<Bytes> pdus = pdusOf(plan);
    std::ranges::reverse(pdus);
    EXPECT_EQ(contentOf(pdus), Content{object(card)});
    EXPECT_THAT(receive(without(pdus, 1)).missing(), ElementsAre(2));
}

TEST(NokiaMessages, NeedTheirTargetAndStayDataWhenTheyAreNone) {
    EXPECT_THAT(idsOf(planMessage({.envelope = {.nokia = NokiaMessageInfo{}}}).problems),
                ElementsAre("smart-needs-nokia"));
    const Content noTone{object(BinaryData{hex("FFFFFF")})};
    const DecodedMessage received = readBack(planMessage({{.ports = Ports{5505}}, {}, noTone}));
    EXPECT_EQ(received.message.content, noTone);
    EXPECT_FALSE(received.message.envelope.nokia);
    EXPECT_FALSE(received.problems.empty());
}

}  // namespace
}  // namespace ems::test
