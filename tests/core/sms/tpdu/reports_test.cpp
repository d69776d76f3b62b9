// Status reports, commands and the two reports, against octets worked out from TS 23.040 9.2.2 and 9.2.3.
#include "core/sms/tpdu/outcomes.h"
#include "tests/core/sms/reassembly/mutation.h"
#include "tests/core/sms/tpdu/pdu_round_trip.h"

namespace ems::test {
namespace {

constexpr Timestamp kTaken{2026, 3, 14, 15, 9, 26, 4};
constexpr Timestamp kDone{2026, 3, 14, 15, 10, 0, 4};
const std::string kTakenHex = " 62304151906240 ";
const std::string kStatusHex = " 2A 03 81 21F3" + kTakenHex + "62304151010040 ";

PduHead statusHead(std::optional<ParameterIndicator> parameters = {}) {
    return {
        StatusReport{42, 0x46, kTaken, kDone, false, false, false, std::move(parameters)}, {}, {0x81, "123"}};
}

TEST(StatusReport, NeedsNoneOfItsOptionalFields) {
    expectRoundTrip({statusHead()}, "00 06" + kStatusHex + "46");
    expectRoundTrip({statusHead(ParameterIndicator{})}, "00 06" + kStatusHex + "46 00");
    const DecodedPdu stored = readPdu(hex("00 06" + kStatusHex + "46 FFFFFF"));
    EXPECT_EQ(problemBitsOf(stored.problems), "");
    EXPECT_TRUE(stored.pdu->head == statusHead());
}

TEST(StatusReport, HasEveryField) {
    expectRoundTrip(
        {{StatusReport{42, 0x21, kTaken, kDone, true, true, true, ParameterIndicator{true, true, true}},
          parseAddress("+15555550199"),
          {0x81, "123"},
          false,
          false,
          0x41},
         0x11,
         hello()},
        "07 91 5155550591F9  2A" + kStatusHex + "21 07 41 11 05 E8329BFD06");
    expectRoundTrip({statusHead(ParameterIndicator{.userData = true}), 0, hello()},
                    "00 06" + kStatusHex + "46 04 05 E8329BFD06");
}

TEST(StatusReport, AnnouncesTheFieldsThatHaveSomethingToSay) {
    EXPECT_EQ(writePdu({statusHead(), 8, {{}, {0x04, 0x36}}}).value(),
              hex("00 06" + kStatusHex + "46 06 08 02 0436"));
}

TEST(StatusReport, KeepsItsOutcomeWhenAnAnnouncedFieldIsMissing) {
    const DecodedPdu decoded = readPdu(hex("00 06" + kStatusHex + "46 07 00"));
    EXPECT_THAT(idsOf(decoded.problems), testing::ElementsAre("cut-short"));
    EXPECT_EQ(std::get<StatusReport>(decoded.pdu->head.kind).status, 0x46);
}

TEST(ParameterIndicator, KeepsExtensionOctetsAndWhatReservedBitsAnnounce) {
    expectRoundTrip({statusHead(ParameterIndicator{.protocol = true, .extension = {0, 0}})},
                    "00 06" + kStatusHex + "46 81 80 00 00");
    expectRoundTrip({statusHead(ParameterIndicator{.userData = true, .reserved = 1, .additional = {0xAB}})},
                    "00 06" + kStatusHex + "46 0C 00 AB");
    EXPECT_EQ(writePdu({statusHead(ParameterIndicator{.additional = {0xAB}})}).error().id,
              "unannounced-octets");
    EXPECT_EQ(writePdu({statusHead(ParameterIndicator{.extension = Bytes(150)})}).error().id,
              "indicator-too-long");
    EXPECT_EQ(problemBitsOf(readPdu(hex("00 06" + kStatusHex + "46 00 AB")).problems), "trailing-octets@184");
}

TEST(Command, HasEveryField) {
    expectRoundTrip({{SmsCommand{7, CommandType::Delete, 42}, {}, parseAddress("+15555550100")}, kCommandDcs},
                    "00 02 07 00 02 2A 0B 91 5155550501F0 00");
    expectRoundTrip({{SmsCommand{7, CommandType{0xE1}, 0}, {}, {kNoAddressType, ""}, true, false, 0x41},
                     kCommandDcs,
                     {{RawElement{Iei{0xC0}, {9}}}, {0xAB}}},
                    "00 62 07 41 E1 00 0000 05 03 C00109 AB");
    EXPECT_EQ(writePdu({{SmsCommand{}}, 0, hello()}).error().id, "command-text");
}

TEST(Reports, HaveAFormForRpAckAndOneForRpError) {
    expectRoundTrip({{DeliverReport{}}}, "00 00 00");
    expectRoundTrip({{DeliverReport{0xD3}}}, "00 00 D3 00");
    expectRoundTrip({{.kind = DeliverReport{0xD5, {true, true, true}}, .protocol = 0x7F},
                     0xF6,
                     {{ToolkitSecurity{1}}, {0xAB}}},
                    "00 40 D5 07 7F F6 04 02 7100 AB");
    expectRoundTrip({{SubmitReport{{}, kTaken}}}, "00 01 00" + kTakenHex);
    expectRoundTrip({{SubmitReport{0xC5, kTaken}}}, "00 01 C5 00" + kTakenHex);
    expectRoundTrip({{SubmitReport{{}, kTaken, {.userData = true}}}, 0, hello()},
                    "00 01 04" + kTakenHex + "05 E8329BFD06");
}

TEST(Reports, AreSettledByHintsWhereTwoReadingsFit) {
    expectRoundTrip({{DeliverReport{0x80}}}, "00 00 80 00");
    expectRoundTrip({{DeliverReport{{}, {.extension = {0}}}}}, "00 00 80 00", {.rpError = false});
    const Bytes cut = hex("00 01 00" + kTakenHex);
    EXPECT_EQ(readPdu(cut, {.smsc = true, .direction = Direction::FromHandset}).type, PduType::Submit);
    EXPECT_EQ(readPdu(cut, {.type = PduType::Submit}).type, PduType::Submit);
    EXPECT_EQ(problemBitsOf(readPdu(hex("00 04 D3 00"), {true, PduType::DeliverReport}).problems),
              "unused-bits@8");
    EXPECT_EQ(problemBitsOf(readPdu(hex("00 04 00"), {true, PduType::DeliverReport}).problems), "");
}

TEST(Room, IsWhatTheStandardGivesForEachType) {
    const Address longest{0x81, std::string(20, '1')};
    const std::vector<std::tuple<PduHead, std::uint8_t, std::size_t>> cases{
        {{Submit{}, {}, longest}, 4, 140},
        {{Deliver{}}, 4, 140},
        {{StatusReport{}}, 0, 143},
        {{StatusReport{}, {}, longest, false, false, 0x41}, 4, 131},
        {{StatusReport{}, {}, {0xD0, "Eleven char"}, false, false, 0x41}, 4, 131},
        {{SmsCommand{}}, 4, 156},
        {{SmsCommand{}, {}, longest}, 4, 146},
        {{SubmitReport{}}, 4, 152},
        {{SubmitReport{0xC0}}, 4, 151},
        {{DeliverReport{}}, 4, 159},
        {{DeliverReport{0xD0}}, 0, 158}};
    for (const auto& [head, dcs, room] : cases) {
        SCOPED_TRACE(room);
        EXPECT_EQ(userDataRoom(head, dcs), room);
        Pdu pdu{head, dcs, {{}, Bytes(dcs == 0 ? room * 8 / 7 : room)}};
        EXPECT_EQ(problemTextOf(readPdu(writePdu(pdu).value(), {true, head.type()}).problems), "");
        pdu.userData.body.push_back(0);
        EXPECT_EQ(writePdu(pdu).error().id, "no-room");
    }
    EXPECT_EQ(userDataRoom({StatusReport{}}), 142U);
}

TEST(Outcomes, AreExplained) {
    EXPECT_EQ(explanationOf("00 06" + kStatusHex + "46", "TP-ST"),
              "Failed permanently: validity period expired (9.2.3.15)");
    EXPECT_EQ(explanationOf("00 06" + kStatusHex + "31", "TP-ST"),
              "Still trying: a reason specific to the service centre (9.2.3.15)");
    EXPECT_EQ(explanationOf("00 00 D3 00", "TP-FCS"), "Memory capacity exceeded (9.2.3.22)");
    EXPECT_EQ(explanationOf("00 00 D3 00", "TP-MTI"), "SMS-DELIVER-REPORT (9.2.3.1)");
    EXPECT_EQ(explanationOf("00 02 07 00 02 2A 03 81 21F3 00", "TP-CT"), "Delete a message (9.2.3.19)");
    EXPECT_EQ(classOfStatus(0x02), StatusClass::Completed);
    EXPECT_EQ(classOfStatus(0x03), StatusClass::GivenUp);
    const auto assigned = [](bool (*reserved)(unsigned)) {
        int count = 0;
        for (unsigned code = 0; code < 256; ++code)
            count += reserved(code) ? 0 : 1;
        return count;
    };
    EXPECT_EQ(assigned(isReservedStatus), 3 + 6 + 10 + 6 + 4 * 16);
    EXPECT_EQ(assigned(isReservedCause), 4 + 3 + 3 + 1 + 8 + 6 + 32);
    EXPECT_EQ(assigned(isReservedCommand), 4 + 32);
}

/// One of the four types, as a network would send it.
Pdu randomReport(RandomGenerator& generator) {
    Pdu pdu{generator.message("plain").envelope.head, kCommandDcs};
    const Timestamp time{generator.between(2000, 2040), generator.between(1, 12), generator.between(1, 28),
                         generator.between(0, 23),      generator.between(0, 59), generator.between(0, 59),
                         generator.between(-48, 56)};
    const auto cause = generator.oneIn(2) ? std::optional(octet(0xC0 + generator.below(8))) : std::nullopt;
    switch (generator.below(4)) {
    case 0:
        pdu.head.kind = StatusReport{octet(generator.below(256)), octet(generator.below(128)), time, time,
                                     generator.oneIn(4),          generator.oneIn(2)};
        break;
    case 1:
        pdu.head.kind = SmsCommand{octet(generator.below(256)), CommandType{octet(generator.below(4))},
                                   octet(generator.below(256))};
        break;
    case 2: pdu.head.kind = SubmitReport{cause, time}; break;
    default: pdu.head.kind = DeliverReport{cause};
    }
    if (generator.oneIn(2))
        pdu.userData.body = generator.octets(generator.below(100));
    else
        pdu.dcs = 0;
    if (generator.oneIn(4))
        pdu.userData.header = {SourceIndicator{HeaderSource::ServiceCenter}};
    return pdu;
}

TEST(Types, AreFoundOutWithAndWithoutThePrefix) {
    RandomGenerator generator(3);
    for (int round = 0; round < 3000; ++round) {
        const Pdu pdu = randomReport(generator);
        const Bytes octets = writePdu(pdu).value();
        const DecodedPdu prefixed = readPdu(octets);
        ASSERT_TRUE(prefixed.hasSmsc && prefixed.type == pdu.head.type()) << toHex(octets);
        ASSERT_EQ(writePdu(*prefixed.pdu).value(), octets) << toHex(octets);
        const DecodedPdu bare = readPdu({octets.begin() + octets[0] + 1, octets.end()});
        ASSERT_TRUE(!bare.hasSmsc && bare.type == pdu.head.type()) << toHex(bare.octets);
    }
}

TEST(Types, HaveEveryBitNamedHoweverMutatedAndHoweverRead) {
    RandomGenerator generator(4);
    for (int round = 0; round < 400; ++round) {
        std::vector<Bytes> pdus{writePdu(randomReport(generator)).value()};
        for (int step = 0; step < 4; ++step) {
            mutate(pdus, generator);
            const DecodedPdu explained = readPdu(pdus[0], {}, Explain::Yes);
            ASSERT_TRUE(fieldsCoverPdu(explained));
            ASSERT_TRUE(explained.pdu == readPdu(pdus[0]).pdu);
            ASSERT_TRUE(
                fieldsCoverPdu(readPdu(pdus[0], {true, PduType{octet(generator.below(6))}}, Explain::Yes)));
        }
    }
}

}  // namespace
}  // namespace ems::test
