// What a handset does with a message besides showing it.
#include "core/sms/reassembly/handset_behavior.h"
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

std::string reactionWords(const std::vector<Bytes>& pdus) {
    std::string lines;
    for (const Phrase& line : describe(handsetBehaviorFor(receive(pdus))))
        lines += (lines.empty() ? "" : "|") + toEnglish(line);
    return lines;
}

/// A DELIVER without text.
Bytes delivered(std::string_view pidAndDcs, std::string_view elements) {
    const Bytes schemes = hex(pidAndDcs);
    Pdu pdu{{.kind = Deliver{}, .protocol = schemes[0]}, schemes[1]};
    const Bytes header = hex(elements);
    for (ByteSpan rest = header; !rest.empty(); rest = rest.subspan(2 + rest[1]))
        pdu.userData.header.emplace_back(RawElement{Iei{rest[0]}, toBytes(rest.subspan(2, rest[1]))});
    return writePdu(pdu).value();
}

TEST(HandsetBehavior, FollowsProtocolCodingSchemeAndHeader) {
    const std::vector<std::array<std::string_view, 3>> cases{
        {"00 00", "", ""},
        {"00 10", "", "Flash message: shown at once, and not stored"},
        {"40 D8", "", "Silent: acknowledged, but neither shown nor stored"},
        {"41 40", "", "Replaces the sender's earlier message of this type|Deleted after reading"},
        {"5F 00", "", "Offers to call the sender|Replaces the sender's earlier message of this type"},
        {"7F F6", "", "Passed to the SIM, and not shown"},
        {"7F 04", "", ""},
        {"7D F5", "", "Data for the handset, and not shown"},
        {"00 C8", "", "The text may be discarded|Voicemail: waiting"},
        {"00 D1", "", "Fax: none waiting"},
        // The header's count overrides the coding scheme, and either can have the text stored.
        {"00 C0", "0102 8003", "Voicemail: 3 waiting"},
        {"00 D8", "0102 0000 0102 21FF", "Voicemail: none waiting|Fax, profile 2: 255 or more waiting"},
        {"00 00", "2305 00 0081 07 00 0102 0003", "The text may be discarded|Voicemail: 7 waiting"},
        {"00 00", "2203 02 81 21", "A reply goes to 12"},
        {"00 04", "1A00", "The text may be discarded|Answered with the formats that the handset supports"},
    };
    for (const auto& [schemes, elements, words] : cases)
        EXPECT_EQ(reactionWords({delivered(schemes, elements)}), words) << schemes << ' ' << elements;
}

TEST(HandsetBehavior, TellsTheOutcomeOfReportsAndCommands) {
    EXPECT_EQ(reactionWords({hex("00 00 D3 00")}), "Refused: Memory capacity exceeded");
    EXPECT_EQ(reactionWords({hex("00 01 00 62304151906240")}), "Acknowledged");
    EXPECT_EQ(reactionWords({hex("00 02 07 00 02 2A 03 81 21F3 00")}), "Message 42. Delete a message");
    EXPECT_EQ(handsetBehaviorFor(receive({writePdu({{StatusReport{.status = 0x46}}}).value()})).status, 0x46);
}

TEST(HandsetBehavior, JoinsAnEmailHeaderThatSpansParts) {
    const DecodedMessage received = receive(
        {part("0003 070201 2001 0F", u"From:a@b.c\nSubj"), part("0003 070202 2001 06", u"ect:HiBody")});
    EXPECT_TRUE(handsetBehaviorFor(received).email ==
                (Email{.from = "a@b.c", .subject = "Hi", .body = "Body"}));
    EXPECT_TRUE(received.message.envelope.elements == (std::vector<ExtraElement>{{EmailHeader{21}, false}}));
}

TEST(CompressedText, IsKeptAndReportedAsNotExpanded) {
    const Bytes pdu = hex("00 01 00 0081 00 20 03 AABBCC");
    const DecodedMessage received = receive({pdu}, Explain::Yes);
    EXPECT_THAT(idsOf(received.problems), ElementsAre("compressed-text"));
    EXPECT_EQ(fieldAt(received.parts[0].fields, received.parts[0].layout.body)->spec->name,
              "compressed-text");
    EXPECT_THAT(pdusOf(planMessage(received.message)), ElementsAre(pdu));
}

}  // namespace
}  // namespace ems::test
