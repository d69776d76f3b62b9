#include "core/sms/wrappers/relay.h"
#include "tests/core/sms/wrappers/reading.h"

namespace ems::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr const char* kCenter = "07 91 5155550591F9";
constexpr const char* kHelloSubmit = "11000B912120550501F00000AA05E8329BFD06";
constexpr const char* kHelloDeliver = "040B912120550501F000006210100000000005E8329BFD06";

Bytes dataFromHandset() {
    return hex(std::string("00 2A 00") + kCenter + "13" + kHelloSubmit);
}

Bytes dataToHandset() {
    return hex(std::string("01 11") + kCenter + "00 18" + kHelloDeliver);
}

TEST(Relay, DataGivesItsTpduAndTheCentreInEachDirection) {
    for (const auto& [octets, type] :
         {std::pair(dataFromHandset(), PduType::Submit), {dataToHandset(), PduType::Deliver}}) {
        EXPECT_EQ(likelyWrapper(octets), Wrapper::Relay);
        const DecodedPdu decoded = readAs(Wrapper::Relay, octets);
        EXPECT_EQ(problemTextOf(decoded.problems), "");
        EXPECT_EQ(decoded.type, type);
        EXPECT_EQ(bodyTextOf(decoded), "hello");
        EXPECT_EQ(decoded.pdu->head.smsc, parseAddress("+15555550199"));
        EXPECT_TRUE(fieldsCoverPdu(decoded));
    }
    const DecodedPdu decoded = readAs(Wrapper::Relay, dataFromHandset());
    EXPECT_EQ(shownFor(decoded.fields, "RP-MTI"), "0|RP-DATA, from the handset");
    EXPECT_EQ(shownFor(decoded.fields, "RP-MR"), "42|");
    EXPECT_EQ(shownFor(decoded.fields, "RP-DA"), "+15555550199|");
}

TEST(Relay, ItsTypeSettlesWhatTheSameOctetsAre) {
    const DecodedPdu failed = readAs(Wrapper::Relay, hex("04 07 01 16 41 03 00D300"));
    EXPECT_EQ(failed.pdu->head.kind, PduHead::Kind(DeliverReport{0xD3}));
    EXPECT_EQ(shownFor(failed.fields, "RP-CS"), "22|Memory capacity exceeded");
    const DecodedPdu accepted = readAs(Wrapper::Relay, hex("02 07 41 02 0000"));
    EXPECT_EQ(accepted.pdu->head.kind, PduHead::Kind(DeliverReport{}));
    EXPECT_EQ(readAs(Wrapper::Relay, hex("03 07 41 09 0100 62101000000000")).type, PduType::SubmitReport);
}

TEST(Relay, IsWrittenAsTheStandardLaysItOut) {
    const auto written = [](const std::string& digits, std::uint8_t reference,
                            const DecodeOptions& decodeOptions = {}) {
        return writeRelayMessage(relayMessageFor(readPdu(hex(digits), decodeOptions), reference)).value();
    };
    EXPECT_EQ(written(std::string(kCenter) + kHelloSubmit, 0x2A), dataFromHandset());
    EXPECT_EQ(written(std::string(kCenter) + kHelloDeliver, 0x11), dataToHandset());
    EXPECT_EQ(written("00 00D300", 7, {.smsc = true, .type = PduType::DeliverReport}),
              hex("04 07 01 16 41 03 00D300"));
    EXPECT_EQ(written("00 0000", 7, {.smsc = true, .type = PduType::DeliverReport}), hex("02 07 41 02 0000"));
    EXPECT_EQ(writeRelayMessage({RelayType::MemoryAvailable, Direction::FromHandset, 9}).value(),
              hex("06 09"));
}

TEST(Relay, SignallingWithoutATpduIsNoMessage) {
    for (const char* digits : {"0207", "0609", "0507012A"}) {
        EXPECT_THAT(pdusIn(Wrapper::Relay, hex(digits)), IsEmpty()) << digits;
        EXPECT_THAT(idsOf(readAs(Wrapper::Relay, hex(digits)).problems), ElementsAre("no-message")) << digits;
    }
    for (const char* digits : {"8904", "091011", "0901020207"})
        EXPECT_THAT(pdusIn(Wrapper::CpData, hex(digits)), IsEmpty()) << digits;
}

TEST(Relay, CpDataAddsItsOwnFields) {
    Bytes octets = hex("B9 01 24");
    append(octets, dataToHandset());
    EXPECT_EQ(likelyWrapper(octets), Wrapper::CpData);
    const DecodedPdu decoded = readAs(Wrapper::CpData, octets);
    EXPECT_EQ(problemTextOf(decoded.problems), "");
    EXPECT_EQ(shownFor(decoded.fields, "TI"), "3|");
    EXPECT_TRUE(fieldsCoverPdu(decoded));
    EXPECT_EQ(withoutWrapper(decoded).value().octets, hex(std::string(kCenter) + kHelloDeliver));
}

TEST(Relay, AWrongLengthIsAnErrorAtThatField) {
    Bytes octets = dataToHandset();
    octets[11] = 0x19;
    EXPECT_EQ(likelyWrapper(octets), Wrapper::None);
    const DecodedPdu decoded = readAs(Wrapper::Relay, octets);
    EXPECT_EQ(problemBitsOf(decoded.problems), "wrapper-length@88");
    EXPECT_EQ(bodyTextOf(decoded), "hello");
    octets = dataToHandset();
    octets.push_back(0);
    EXPECT_EQ(problemBitsOf(readAs(Wrapper::Relay, octets).problems), "trailing-octets@288");
}

TEST(Relay, TheCheckSeesTheTpduWithin) {
    Bytes octets = dataFromHandset();
    EXPECT_EQ(problemTextOf(checkConformance(messagesAs(Wrapper::Relay, {octets}).at(0))), "");
    octets[22] = 0x48;
    EXPECT_EQ(problemBitsOf(checkConformance(messagesAs(Wrapper::Relay, {octets}).at(0))),
              "trigger-from-handset@176");
}

}  // namespace
}  // namespace ems::test
