// PDUs that are cut short or lie, and finding out whether they have an SMSC prefix.
#include "tests/support/content.h"
#include "tests/support/field_coverage.h"
#include "tests/support/files.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

/// Up to TP-UDL, which is bit 56. UDHL is bit 64, and the first element starts at bit 72.
constexpr std::string_view kDataWithHeader = "00 41 00 0081 00 04";

DecodedPdu readFaulty(std::string_view head, std::string_view rest = {}) {
    DecodedPdu decoded = readPdu(hex(std::string(head).append(rest)), {.smsc = true}, Explain::Yes);
    EXPECT_TRUE(fieldsCoverPdu(decoded));
    return decoded;
}

std::string faultsOf(std::string_view head, std::string_view rest = {}) {
    return problemBitsOf(readFaulty(head, rest).problems);
}

TEST(CutPdu, HasOneProblemAtTheFieldThatIsCut) {
    EXPECT_EQ(faultsOf(""), "cut-short@0");
    EXPECT_EQ(faultsOf("07 91 51"), "cut-short@16");
    EXPECT_EQ(faultsOf("00"), "cut-short@8");
    EXPECT_EQ(faultsOf("00 01 00 0B 91 5155"), "cut-short@40");
    EXPECT_EQ(faultsOf("00 01 00 0081 00"), "cut-short@48");
    EXPECT_EQ(faultsOf("00 01 00 0081 00 00"), "cut-short@56");
    EXPECT_EQ(faultsOf("00 09 00 0081 00 00 03 21"), "cut-short@72");
    EXPECT_EQ(faultsOf("00 04 0081 00 00 6230"), "cut-short@64");
}

TEST(CutPdu, KeepsTheFieldsAndTheTextSoFar) {
    const DecodedPdu early = readFaulty("00 01 2A 03 81 21F3 00");
    EXPECT_FALSE(early.pdu);
    EXPECT_EQ(toString(fieldAt(early.fields, BitRange::ofOctets(3, 4))->value), "123");

    const DecodedPdu late = readFaulty("00 01 00 0081 00 00 05 E8329B");
    EXPECT_EQ(problemBitsOf(late.problems), "user-data-cut-short@88");
    EXPECT_EQ(asText(late.pdu->userData.body), "hel");
}

TEST(CutPdu, KeepsTheWholeElementsOfItsHeaderAndBlamesNone) {
    const DecodedPdu decoded = readFaulty(kDataWithHeader, "0A 09 0003070201 0B02 00");
    EXPECT_EQ(problemBitsOf(decoded.problems), "user-data-cut-short@136");
    EXPECT_TRUE((decoded.pdu->userData.header == std::vector<Element>{Concatenation{7, 2, 1}}));
}

TEST(LyingPdu, HasAProblemAtTheLengthThatLies) {
    EXPECT_EQ(faultsOf("0C 91 00"), "smsc-length@0");
    EXPECT_EQ(faultsOf("00 01 00 16 81 1111111111111111111111 00 00 00"), "address-length@24");
    EXPECT_EQ(faultsOf("00 01 00 0081 00 04 01 AA BB"), "trailing-octets@72");
    EXPECT_EQ(faultsOf("00 01 00 0081 00 04 8D", repeated("00", 141)), "user-data-too-long@56");
    EXPECT_EQ(faultsOf("00 01 00 0081 00 00 A1", repeated("00", 141)), "user-data-too-long@56");
    EXPECT_EQ(faultsOf(kDataWithHeader, "03 05 0003"), "header-too-long@64");
    EXPECT_EQ(faultsOf(kDataWithHeader, "04 03 0B05 00"), "element-too-long@80");
    EXPECT_EQ(faultsOf(kDataWithHeader, "04 03 0B01 00"), "element-length@80");
    EXPECT_EQ(faultsOf(kDataWithHeader, "08 07 1205 00 0103 AAAA"), "picture-size@96");
}

TEST(LyingPdu, LosesItsWholeHeaderToABadLastElementButKeepsItsText) {
    const DecodedPdu decoded = readFaulty(kDataWithHeader, "0A 08 0003070201 0B0500 41");
    EXPECT_TRUE(decoded.pdu->userData.header.empty());
    EXPECT_EQ(decoded.pdu->userData.body, Bytes{0x41});
}

TEST(LyingPdu, LosesOnlyAnElementOfTheWrongLength) {
    const DecodedPdu decoded = readFaulty(kDataWithHeader, "09 08 0B0100 0003070201");
    EXPECT_TRUE((decoded.pdu->userData.header == std::vector<Element>{Concatenation{7, 2, 1}}));
}

TEST(OddValues, AreWarnings) {
    EXPECT_EQ(faultsOf(kDataWithHeader, "06 05 0003 070203"), "part-number@104");
    EXPECT_EQ(faultsOf(kDataWithHeader, "06 05 0003 070200"), "part-number@104");
    EXPECT_EQ(faultsOf(kDataWithHeader, "06 05 0A03 00000F"), "reserved-value@108");
    EXPECT_EQ(faultsOf(kDataWithHeader, "05 04 0B02 000A"), "reserved-object@96");
    EXPECT_EQ(faultsOf(kDataWithHeader, "04 03 2501 02"), "reserved-value@88");
    EXPECT_EQ(faultsOf("00 04 0081 00 00 62314151906240 00"), "impossible-time@48");
    EXPECT_EQ(faultsOf("00 07 0081 00 00 62304151906240 00"), "reserved-type@14");
    EXPECT_EQ(faultsOf("00 01 00 0081 00 04 01 AA FFFF"), "");
}

TEST(OddValues, ADigitInPlaceOfTheFillerIsRead) {
    const DecodedPdu decoded = readFaulty("00 01 00 01 81 05 00 00 00");
    EXPECT_EQ(problemBitsOf(decoded.problems), "address-filler@40");
    EXPECT_EQ(decoded.pdu->head.address.value, "50");
}

TEST(TypeHint, ThatContradictsThePduIsAnError) {
    EXPECT_EQ(problemBitsOf(readPdu(hex("00 01 00 0081 00 00 00"), {true, PduType::Deliver}).problems),
              "other-type@14");
}

/// With its prefix, which the second member counts.
std::pair<Bytes, std::ptrdiff_t> randomPdu(RandomGenerator& generator) {
    const Envelope envelope = generator.message("plain").envelope;
    UserData data{{}, generator.octets(generator.below(100), 128)};
    if (generator.oneIn(2))
        data.header = {Concatenation{7, 2, 1}, TextFormat{0, 0, generator.style()}};
    const Bytes octets = writePdu({envelope.head, octet(4 * generator.below(3)), data}).value();
    return {octets, octets[0] + 1};
}

TEST(SmscPrefix, IsFoundOutForWholePdus) {
    RandomGenerator generator(1);
    for (int round = 0; round < 1500; ++round) {
        const auto [octets, prefix] = randomPdu(generator);
        ASSERT_TRUE(readPdu(octets).hasSmsc) << toHex(octets);
        ASSERT_FALSE(readPdu({octets.begin() + prefix, octets.end()}).hasSmsc) << toHex(octets);
    }
}

TEST(SmscPrefix, IsFoundOutForPdusThatAreCutBehindTheAddress) {
    RandomGenerator generator(2);
    for (int round = 0; round < 1500; ++round) {
        auto [octets, prefix] = randomPdu(generator);
        octets.resize(std::min<std::size_t>(octets.size(), prefix + generator.between(10, 40)));
        // What is left can be a faultless report by chance.
        const DecodedPdu prefixed = readPdu(octets);
        EXPECT_TRUE(prefixed.hasSmsc ||
                    (prefixed.type == PduType::DeliverReport && prefixed.problems.empty()))
            << toHex(octets);
        EXPECT_FALSE(readPdu({octets.begin() + prefix, octets.end()}).hasSmsc) << toHex(octets);
    }
}

TEST(SmscPrefix, IsTakenFromAHint) {
    EXPECT_FALSE(readPdu(hex("00 01 00 0081 00 00 00"), {.smsc = false}).hasSmsc);
    EXPECT_TRUE(readPdu(hex("11 00 0081 00 00 AA 00"), {.smsc = true}).hasSmsc);
}

}  // namespace
}  // namespace ems::test
