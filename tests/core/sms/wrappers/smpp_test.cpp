#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/read_back.h"
#include "core/sms/wrappers/smpp_receipt.h"
#include "core/sms/wrappers/smpp_segments.h"
#include "tests/core/sms/wrappers/reading.h"

#include <random>

namespace ems::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// From "Shop" to +1234, valid for a day, with a receipt: a bold "Hi".
Bytes boldSubmitSm() {
    return hex("00000041 00000004 00000000 00000007 00 0500 53686F7000 0101 3132333400 40 00 00 00"
               "3030303030313030303030303030305200 01 00 00 00 08 050A03000210 4869");
}

SmppMessage smppWith(std::uint8_t dataCoding, Bytes userData, std::vector<SmppOption> options = {}) {
    return {.source = {1, 1, "99"},
            .destination = {1, 1, "1234"},
            .dataCoding = dataCoding,
            .shortMessage = std::move(userData),
            .options = std::move(options)};
}

Bytes octetsOfSmpp(const SmppMessage& message) {
    return writeSmppMessage(message).value();
}

DecodedPdu readCoded(std::uint8_t dataCoding, const std::string& digits,
                     const DecodeOptions& decodeOptions = {}) {
    return readAs(Wrapper::Smpp, octetsOfSmpp(smppWith(dataCoding, hex(digits))), decodeOptions);
}

SmppMessage sarPart(std::string_view words, std::uint8_t number, const char* sender = "99") {
    SmppMessage message = smppWith(
        0, toBytes(asBytes(words)),
        {{SmppTag::SarReference, {0x12, 0x34}}, {SmppTag::SarTotal, {2}}, {SmppTag::SarSequence, {number}}});
    message.source.value = sender;
    return message;
}

TEST(Smpp, SubmitSmReadsAsASubmitWithItsOwnFields) {
    EXPECT_EQ(likelyWrapper(boldSubmitSm()), Wrapper::Smpp);
    const DecodedMessage decoded = messagesAs(Wrapper::Smpp, {boldSubmitSm()}).at(0);
    EXPECT_EQ(problemTextOf(checkConformance(decoded)), "");
    EXPECT_THAT(decoded.message.content,
                ElementsAre(text(u"Hi", {.bold = true, .align = TextAlignment::Left})));
    const DecodedPdu& part = decoded.parts.at(0);
    EXPECT_EQ(part.pdu->head,
              (PduHead{Submit{.validity = RelativeValidity{24 * 60}}, {}, parseAddress("+1234"), true}));
    EXPECT_EQ(part.wrapping->otherParty, parseAddress("Shop"));
    EXPECT_EQ(shownFor(part.fields, "command_id"), "4|submit_sm");
    EXPECT_EQ(shownFor(part.fields, "validity_period"), "000001000000000R|1 day");
    EXPECT_TRUE(fieldsCoverPdu(part));
    EXPECT_EQ(withoutWrapper(part).value().octets, hex("00 71 00 04912143 00 00 A7 09 050A03000210 9069"));
    // The second character is the last octet.
    EXPECT_TRUE(std::ranges::any_of(decoded.origins, [](const ContentOrigin& origin) {
        return origin.content.begin == 1 && origin.place.bits == BitRange::ofOctets(64, 1);
    }));
}

TEST(Smpp, ASegmentIsWrittenAsTheStandardLaysItOut) {
    const DecodedPdu segment = readPdu(hex("00 71 00 04912143 00 00 A7 09 050A03000210 9069"));
    SmppMessage message = toSmppMessage(segment, parseAddress("Shop"));
    message.sequence = 7;
    EXPECT_EQ(octetsOfSmpp(message), boldSubmitSm());
    EXPECT_EQ(readSmppMessage(boldSubmitSm()).value(), message);
    EXPECT_EQ(toSmppMessage(segment, {}, {.packed = true}).shortMessage, hex("050A03000210 9069"));
    EXPECT_EQ(octetsOfSmpp(toSmppMessage(segment, {}, {.dataSm = true})),
              hex("0000002A 00000103 00000000 00000001 00 0000 00 0101 3132333400 40 01 00 0424 0008 "
                  "050A030002104869"));
}

TEST(Smpp, DataCodingIsNotTheCodingSchemeOfATpdu) {
    using Case = std::tuple<std::uint8_t, const char*, const char*, std::uint8_t>;
    for (const auto& [dataCoding, digits, words, dcs] : {Case{0, "00 11 1B65", "@_€", 0x00},
                                                         {1, "40 5F", "@_", 0x00},
                                                         {1, "5B 60", "[`", 0x08},
                                                         {3, "47 72 FC DF 65", "Grüße", 0x00},
                                                         {3, "EA", "ê", 0x08},
                                                         {6, "B4D0F0", "Да№", 0x08},
                                                         {7, "F9ECE5ED", "שלום", 0x08},
                                                         {8, "D83DDE00", "😀", 0x08},
                                                         {2, "41", "A", 0x04},
                                                         {0xF0, "00", "@", 0xF0},
                                                         {0x18, "0041", "A", 0x18}}) {
        const DecodedPdu decoded = readCoded(dataCoding, digits);
        EXPECT_EQ(bodyTextOf(decoded), words);
        EXPECT_EQ(decoded.pdu->dcs, dcs) << words;
        EXPECT_EQ(problemTextOf(decoded.problems), "") << words;
        EXPECT_TRUE(fieldsCoverPdu(decoded)) << words;
    }
    EXPECT_THAT(idsOf(readCoded(5, "3021").problems), ElementsAre("smpp-coding"));
}

TEST(Smpp, TheDefaultAlphabetIsFoundOutAndCanBeGiven) {
    EXPECT_EQ(bodyTextOf(readCoded(0, "E8329BFD06")), "hello");
    EXPECT_EQ(bodyTextOf(readCoded(0, "4772FCDF65 20617573 204BF66C6E")), "Grüße aus Köln");
    EXPECT_THAT(idsOf(readCoded(0, "E8329BFD06").problems), ElementsAre("smpp-alphabet"));
    EXPECT_EQ(bodyTextOf(readCoded(0, "6131", {.smppAlphabet = SmppAlphabet::PackedSeptets})), "ab");
    EXPECT_EQ(bodyTextOf(readCoded(0, "6140", {.smppAlphabet = SmppAlphabet::Latin1})), "a@");
    EXPECT_THAT(idsOf(readCoded(0, "61E9", {.smppAlphabet = SmppAlphabet::Septets}).problems),
                ElementsAre("smpp-high-bit"));
}

TEST(Smpp, SevenSpareBitsAreNoCharacter) {
    const DecodeOptions packed{.smppAlphabet = SmppAlphabet::PackedSeptets};
    EXPECT_EQ(bodyTextOf(readCoded(0, "31D98C56B3DD1A", packed)), "1234567");
    EXPECT_EQ(bodyTextOf(readCoded(0, "31D98C56B3DD00", packed)), "1234567");
    EXPECT_THAT(idsOf(readCoded(0, "31D98C56B3DD00", packed).problems), ElementsAre("smpp-padding"));
}

TEST(Smpp, SarOptionsJoinPartsOfTheSameSender) {
    const auto messages =
        messagesAs(Wrapper::Smpp, {octetsOfSmpp(sarPart("two", 2)), octetsOfSmpp(sarPart("uno ", 1, "77")),
                                   octetsOfSmpp(sarPart("one ", 1))});
    ASSERT_EQ(messages.size(), 2U);
    EXPECT_THAT(messages[0].message.content, ElementsAre(text(u"one two")));
    EXPECT_EQ(problemTextOf(checkConformance(messages[0])), "");
    EXPECT_THAT(messages[1].missing(), ElementsAre(2));
    EXPECT_EQ(withoutWrapper(messages[0].parts[1])->pdu->userData.header,
              (std::vector<Element>{Concatenation{0x1234, 2, 2, true}}));
    EXPECT_THAT(idsOf(readAs(Wrapper::Smpp, octetsOfSmpp(sarPart("x", 3))).problems),
                ElementsAre("part-number"));
}

TEST(Smpp, APayloadMayBeLongerThanATpdu) {
    const auto messages = messagesAs(
        Wrapper::Smpp, {octetsOfSmpp(smppWith(0, {}, {{SmppTag::MessagePayload, Bytes(1000, 'a')}}))});
    EXPECT_THAT(messages.at(0).message.content, ElementsAre(text(std::u16string(1000, u'a'))));
    EXPECT_THAT(idsOf(checkConformance(messages[0])), ElementsAre("smpp-long-message"));
    EXPECT_EQ(withoutWrapper(messages[0].parts[0]).error().id, "no-room");
    EXPECT_THAT(readCoded(0, repeated("61", 160)).problems, IsEmpty());
}

TEST(Smpp, PortOptionsActAsTheElement) {
    const DecodedPdu decoded =
        readAs(Wrapper::Smpp, octetsOfSmpp(smppWith(4, {1}, {{SmppTag::DestinationPort, {0x0B, 0x84}}})));
    EXPECT_EQ(decoded.pdu->userData.header, (std::vector<Element>{Ports{2948, 0}}));
}

TEST(Smpp, AReceiptReadsAsAStatusReport) {
    SmppMessage message =
        smppWith(0, toBytes(asBytes("id:0A1b sub:001 dlvrd:000 submit date:2603141509 done date:260314161030 "
                                    "stat:EXPIRED err:027 Text:stat:DELIVRD")));
    message.command = SmppCommand::DeliverSm;
    EXPECT_EQ(receiptIn(message), std::nullopt);
    message.esmClass = kEsmReceipt;
    const SmppReceipt expected{"0A1b", SmppState::Expired, "027", Timestamp{2026, 3, 14, 15, 9},
                               Timestamp{2026, 3, 14, 16, 10, 30}};
    EXPECT_EQ(receiptIn(message), expected);
    EXPECT_EQ(readAs(Wrapper::Smpp, octetsOfSmpp(message)).pdu->head.kind,
              PduHead::Kind(StatusReport{0, 0x46, *expected.submitted, *expected.done}));
    message.options = {{SmppTag::MessageState, {2}}, {SmppTag::ReceiptedMessageId, {'7', 0}}};
    EXPECT_EQ(receiptIn(message)->state, SmppState::Delivered);
    EXPECT_EQ(receiptIn(message)->messageId, "7");
    EXPECT_EQ(
        asText(makeReceipt({}, expected).shortMessage),
        "id:0A1b sub:001 dlvrd:000 submit date:2603141509 done date:2603141610 stat:EXPIRED err:027 text:");
}

TEST(Smpp, ARunOfPdusGivesOnlyItsMessages) {
    Bytes run = writeSmppPdu(SmppCommand::BindTransceiver, 0, 1,
                             asBytes(std::string_view("me\0secret\0\0\x34\0\0\0", 15)));
    EXPECT_THAT(pdusIn(Wrapper::Smpp, run), IsEmpty());
    append(run, boldSubmitSm());
    append(run, writeSmppPdu(responseTo(SmppCommand::SubmitSm), 0x58, 7));
    append(run, boldSubmitSm());
    EXPECT_EQ(likelyWrapper(run), Wrapper::Smpp);
    EXPECT_EQ(pdusIn(Wrapper::Smpp, run).size(), 2U);
}

TEST(Smpp, StatusesHaveWords) {
    EXPECT_EQ(toEnglish(smppStatusName(0x58)), "Too many messages were sent too fast (ESME_RTHROTTLED)");
    EXPECT_EQ(toEnglish(smppStatusName(0x62)), "The field validity_period is invalid (ESME_RINVEXPIRY)");
    EXPECT_EQ(toEnglish(smppStatusName(0x401)), "An error of the provider’s own, hex 00000401");
}

TEST(Smpp, EveryCutIsAnErrorAndLeavesATreeOfAllBits) {
    const Bytes whole = octetsOfSmpp(sarPart("one", 1));
    for (std::size_t size = 0; size < whole.size(); ++size) {
        const Bytes cut = toBytes(ByteSpan(whole).first(size));
        const DecodedPdu decoded = readAs(Wrapper::Smpp, cut);
        EXPECT_TRUE(hasError(decoded.problems)) << size;
        EXPECT_TRUE(fieldsCoverPdu(decoded)) << size;
        EXPECT_FALSE(readSmppMessage(cut)) << size;
    }
}

TEST(Smpp, TooLongAFieldIsRefused) {
    EXPECT_EQ(writeSmppMessage(smppWith(0, Bytes(255))).error().id, "smpp-field");
    EXPECT_EQ(writeSmppMessage({.source = {0, 0, std::string(21, '1')}}).error().id, "smpp-field");
}

TEST(Smpp, EveryStyleCarriesRandomMessagesWhole) {
    std::mt19937 random(20);
    const std::u16string_view characters = u"abc XYZ_€[é\nЖ";
    for (unsigned round = 0; round < 64; ++round) {
        Message message;
        message.envelope.head.address = parseAddress("+1234");
        for (const TextStyle style : {TextStyle{}, kBold, kItalic}) {
            std::u16string run(1 + random() % 150, u' ');
            std::ranges::generate(
                run, [&] { return characters[random() % (characters.size() - (round < 48 ? 1 : 0))]; });
            message.content.push_back(text(run, style));
        }
        const SmppStyle style{(round & 1) != 0, (round & 2) != 0, (round & 4) != 0, (round & 8) != 0};
        const DecodedMessage sent = readBack(planMessage(message));
        std::vector<Bytes> lines;
        lines.reserve(sent.parts.size());
        for (const DecodedPdu& part : sent.parts)
            lines.push_back(octetsOfSmpp(toSmppMessage(part, parseAddress("Shop"), style)));
        const DecodedMessage received = messagesAs(Wrapper::Smpp, lines).at(0);
        EXPECT_EQ(received.message.content, sent.message.content) << round;
        EXPECT_FALSE(hasError(checkConformance(received))) << round;
    }
}

}  // namespace
}  // namespace ems::test
