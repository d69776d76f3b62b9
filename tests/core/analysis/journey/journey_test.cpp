#include "core/analysis/journey/clock.h"
#include "core/analysis/journey/journey.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

namespace ems::journey {
namespace {

using testing::ElementsAre;

constexpr std::string_view kCenter = "07 91 5155550591F9";
constexpr std::string_view kReceiver = "0B 91 5155550501F0";
constexpr std::string_view kSender = "0B 91 5155550521F3";

Message saying(std::u16string text = u"Hi", Submit fields = {.messageReference = 7}) {
    return {.envelope = {.head = {fields}}, .content = {TextRun{std::move(text), {}}}};
}

std::string octets(std::initializer_list<std::string_view> parts) {
    std::string all;
    for (const std::string_view part : parts)
        all += part;
    return toHex(test::hex(all));
}

std::vector<std::string> pdusOf(const std::vector<JourneyStep>& steps) {
    std::vector<std::string> pdus;
    pdus.reserve(steps.size());
    for (const JourneyStep& step : steps)
        pdus.push_back(toHex(step.pdu));
    return pdus;
}

/// Such as "S>C C>S": who sends to whom, with "x" for what is lost.
std::string arrowsOf(const std::vector<JourneyStep>& steps) {
    std::string arrows;
    for (const JourneyStep& step : steps)
        arrows += {' ', "SCRAN"[static_cast<int>(step.from)], step.lost ? 'x' : '>',
                   "SCRAN"[static_cast<int>(step.to)]};
    return arrows.substr(1);
}

Pdu pduOf(const JourneyStep& step) {
    return readPdu(step.pdu, step.decodeOptions).pdu.value();
}

TEST(Journey, ThePlainExchangeIsAsClause9Has) {
    EXPECT_THAT(pdusOf(simulateJourney(saying(), {}).value()),
                ElementsAre(octets({kCenter, "21 07", kReceiver, "00 00 02 C834"}),
                            octets({"00 01 00 62101021000000"}),
                            octets({kCenter, "24", kSender, "00 00 62101021000000 02 C834"}), "000000",
                            octets({kCenter, "06 07", kReceiver, "62101021000000 62101021003000 00"}),
                            "000000"));
}

std::vector<DecodedPdu> givenSubmits(std::initializer_list<std::string> lines) {
    std::vector<DecodedPdu> pdus;
    for (const std::string& line : lines)
        pdus.push_back(readPdu(test::hex(line), {.smsc = true, .type = PduType::Submit}));
    return pdus;
}

TEST(Journey, GivenPdusTravelWithTheirFaults) {
    // Part 2 first, with its fill bit set; a header that is too long; and user data that is cut short.
    const std::string second = "08 050003070202 C5";
    const std::string brokenHeader = "08 FF0003070201 C2";
    const auto pdus =
        givenSubmits({"00 41 01 04812143 00 00" + second, "00 41 02 04812143 00 00" + brokenHeader,
                      "00 01 03 04812143 00 00 09 E8"});
    const auto steps = simulateJourney(pdus, {}).value();
    ASSERT_EQ(arrowsOf(steps), "S>C C>S S>C C>S S>C C>S C>R R>C C>R R>C");
    for (std::size_t index = 0; index < pdus.size(); ++index)
        EXPECT_EQ(steps[2 * index].pdu, pdus[index].octets);
    EXPECT_EQ(toEnglish(steps[0].detail), "part 2 of 2");
    EXPECT_EQ(std::get<SubmitReport>(pduOf(steps[5]).head.kind).failureCause, 0xB0);
    EXPECT_EQ(toHex(steps[6].pdu), octets({"00 40", kSender, "00 00 62101021000000", second}));
    EXPECT_EQ(toHex(steps[8].pdu), octets({"00 44", kSender, "00 00 62101021002000", brokenHeader}));
    EXPECT_EQ(simulateJourney(pdus, {.reply = ReplyMode::ByPath}).error().id, "not-in-pdus");
}

TEST(Journey, EndsForEveryEditOfAnOctet) {
    const Bytes valid =
        test::hex("0281F1 F9 07 04812143 00 04 62102021000000 0C 09 0601BF 2204 04812143 4869");
    for (std::size_t at = 0; at < valid.size(); ++at) {
        for (const int value : {0x00, 0x15, 0x48, 0xD0, 0xFF}) {
            Bytes edited = valid;
            edited[at] = octet(value);
            const JourneyScenario scenario{.waitOutcome = WaitOutcome::Enquiry,
                                           .duplicate = true,
                                           .reply = ReplyMode::Plain,
                                           .relay = true};
            EXPECT_EQ(simulateJourney(givenSubmits({toHex(edited)}), scenario).value().front().pdu, edited);
        }
    }
}

TEST(Journey, AFullMemoryIsReportedAndTheAlertBringsARetry) {
    const auto steps =
        simulateJourney(saying(), {.obstacle = DeliveryObstacle::MemoryFull, .statusReport = false}).value();
    EXPECT_EQ(arrowsOf(steps), "S>C C>S C>R R>C N>C C>R R>C");
    EXPECT_EQ(toHex(steps[3].pdu), "0000D300");
    EXPECT_TRUE(steps[4].pdu.empty());
    EXPECT_EQ(steps[5].pdu, steps[2].pdu);
}

TEST(Journey, TheValidityEndsWhenTheSubmitSaid) {
    const auto steps = simulateJourney(saying(u"Hi", {.validity = RelativeValidity{60}}),
                                       {.waitOutcome = WaitOutcome::Expiry})
                           .value();
    EXPECT_EQ(arrowsOf(steps), "S>C C>S CxR C>C C>S S>C");
    EXPECT_EQ(toHex(steps[4].pdu), octets({kCenter, "06 00", kReceiver, "62101021000000 62101031000000 46"}));
    // One that is over already allows no attempt.
    EXPECT_EQ(arrowsOf(simulateJourney(saying(u"Hi", {.validity = Timestamp{2025}}), {}).value()),
              "S>C C>S C>C C>S S>C");
}

TEST(Journey, ADuplicateIsRejectedAndDeliveredOnce) {
    const auto steps = simulateJourney(saying(), {.duplicate = true, .statusReport = false}).value();
    EXPECT_EQ(arrowsOf(steps), "S>C CxS S>C C>S C>R R>C");
    EXPECT_EQ(toHex(steps[2].pdu), octets({kCenter, "05 07", kReceiver, "00 00 02 C834"}));
    EXPECT_EQ(toHex(steps[3].pdu), octets({"00 01 C5 00 62101021000000"}));
}

TEST(Journey, ACommandDeletesEachPart) {
    const auto steps =
        simulateJourney(saying(std::u16string(200, u'a')), {.waitOutcome = WaitOutcome::Deletion}).value();
    EXPECT_EQ(arrowsOf(steps), "S>C C>S S>C C>S CxR S>C C>S C>S S>C S>C C>S C>S S>C");
    EXPECT_EQ(toHex(steps[5].pdu), octets({kCenter, "02 09 00 02 07", kReceiver, "00"}));
    EXPECT_EQ(toHex(steps[9].pdu), octets({kCenter, "02 0A 00 02 08", kReceiver, "00"}));
    EXPECT_EQ(steps[11].pdu.back(), 0x47);
    EXPECT_TRUE(std::get<Deliver>(pduOf(steps[4]).head.kind).moreMessages);
}

TEST(Journey, AReplyGoesWhereTheMessageSays) {
    const auto replyTo = [](ReplyMode reply) {
        return simulateJourney(saying(), {.reply = reply, .statusReport = false}).value();
    };
    EXPECT_EQ(pduOf(replyTo(ReplyMode::Plain)[4]).head.smsc, std::nullopt);
    EXPECT_TRUE(pduOf(replyTo(ReplyMode::ByPath)[2]).head.replyPath);
    EXPECT_EQ(pduOf(replyTo(ReplyMode::ByPath)[4]).head.smsc, parseAddress("+15555550199"));
    EXPECT_EQ(pduOf(replyTo(ReplyMode::ByPath)[4]).head.address, parseAddress("+15555550123"));
    EXPECT_EQ(pduOf(replyTo(ReplyMode::ToAddress)[4]).head.address, parseAddress("+15555550177"));
    EXPECT_EQ(arrowsOf(replyTo(ReplyMode::ToAddress)), "S>C C>S C>R R>C R>C C>R C>A A>C");
}

TEST(Journey, ADataRequestIsAnsweredInTheDeliverReport) {
    const auto steps = simulateJourney(saying(), {.dataRequest = true}).value();
    const auto answer = lastOf<DataFormats>(pduOf(steps[3]).userData.header);
    ASSERT_TRUE(answer);
    EXPECT_EQ(answer->formats.size(), 13U);
    EXPECT_TRUE(toHex(steps[3].pdu).contains(octets({"14 09 FF 0002 00 FF 0000 FF1F"})));
}

TEST(Journey, TheSendersControlsAreHeeded) {
    Message message = saying();
    message.envelope.elements.push_back({SmscControl{.stillTrying = true}});
    const auto steps = simulateJourney(message, {.obstacle = DeliveryObstacle::Absent}).value();
    EXPECT_EQ(arrowsOf(steps), "S>C C>S CxR C>S S>C N>C C>R R>C");
    EXPECT_EQ(steps[3].pdu.back(), 0x22);
    const auto once = simulateJourney(saying(u"Hi", {.validity = EnhancedValidity{.singleShot = true}}),
                                      {.obstacle = DeliveryObstacle::Absent})
                          .value();
    EXPECT_EQ(arrowsOf(once), "S>C C>S CxR C>C C>S S>C");
    EXPECT_EQ(once[4].pdu.back(), 0x62);
}

TEST(Journey, InEveryScenarioEachPduIsSoundAndTimeRunsOn) {
    for (int each = 0; each < 3 * 3 * 2 * 4 * 2; ++each) {
        const JourneyScenario scenario{static_cast<DeliveryObstacle>(each % 3),
                                       static_cast<WaitOutcome>(each / 3 % 3),
                                       each / 9 % 2 == 1,
                                       static_cast<ReplyMode>(each / 18 % 4),
                                       each / 72 == 1,
                                       true,
                                       {2026, 12, 31, 23, 59, 58, -20}};
        Timestamp last = scenario.start;
        const auto steps = simulateJourney(saying(std::u16string(200, u'a')), scenario).value();
        for (const JourneyStep& step : steps) {
            EXPECT_GE(secondsBetween(std::exchange(last, step.time), step.time).count(), 0);
            EXPECT_TRUE(step.pdu.empty() || readPdu(step.pdu, step.decodeOptions).problems.empty())
                << toHex(step.pdu);
        }
        EXPECT_EQ(last.year, 2027);
    }
}

TEST(Journey, OnlyASendableSubmitSetsOut) {
    EXPECT_EQ(simulateJourney({.envelope = {.head = {Deliver{}}}}, {}).error().id, "not-a-submit");
    EXPECT_FALSE(simulateJourney({.content = {Object{PredefinedSound{99}}}}, {}));
}

TEST(Journey, AnEnquiryIsAnsweredWithAReportOnTheCommand) {
    const auto steps = simulateJourney(saying(), {.waitOutcome = WaitOutcome::Enquiry}).value();
    ASSERT_EQ(arrowsOf(steps), "S>C C>S CxR S>C C>S C>S S>C N>C C>R R>C C>S S>C");
    // TP-SRR, TP-MR 8, TP-PID, TP-CT 0, TP-MN 7; the report has TP-SRQ and the message's number.
    EXPECT_EQ(toHex(steps[3].pdu), octets({kCenter, "22 08 00 00 07", kReceiver, "00"}));
    EXPECT_THAT(toHex(steps[5].pdu), testing::StartsWith(octets({kCenter, "26 07"})));
}

TEST(Journey, ACommandCancelsOrEnablesTheStatusReport) {
    EXPECT_THAT(arrowsOf(simulateJourney(saying(), {.waitOutcome = WaitOutcome::CancelReport}).value()),
                testing::EndsWith("N>C C>R R>C"));
    EXPECT_EQ(arrowsOf(simulateJourney(saying(), {.waitOutcome = WaitOutcome::EnableReport}).value()),
              "S>C C>S CxR S>C C>S N>C C>R R>C C>S S>C");
}

TEST(Journey, TheRelayLayerPairsEachAnswerWithItsRequest) {
    const auto steps =
        simulateJourney(saying(),
                        {.obstacle = DeliveryObstacle::MemoryFull, .statusReport = false, .relay = true})
            .value();
    std::vector<std::string> relayed;
    for (const JourneyStep& step : steps) {
        // What comes before the TPDU, whose SMSC prefix the relay message lacks.
        const std::size_t tpdu = step.pdu.empty() ? 0 : step.pdu.size() - 1 - step.pdu[0];
        relayed.push_back(toHex(ByteSpan(step.relay).first(step.relay.size() - tpdu)));
        if (!step.relay.empty()) {
            EXPECT_EQ(test::problemTextOf(step.read().problems), "");
        }
    }
    EXPECT_THAT(relayed, ElementsAre(octets({"00 01 00", kCenter, "0F"}), "03014109",
                                     octets({"01 02", kCenter, "00 15"}), "040201164103", "0603", "0303", "",
                                     octets({"01 04", kCenter, "00 15"}), "02044102"));
    EXPECT_EQ(toEnglish(steps[3].title), "RP-ERROR (SMS-DELIVER-REPORT)");
}

}  // namespace
}  // namespace ems::journey
