#include "core/analysis/pdu_edit/reassembly_result.h"
#include "tests/core/analysis/pdu_edit/samples.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <random>

namespace ems::test {
namespace {

/// The text that is read, then for each arrival its part number or why it is aside.
std::string inShort(const PduSequence& wire) {
    const ReassemblyResult reception = reassembleSequence(wire);
    const std::u16string text = plainText(reception.decoded.message.content);
    std::string words(text.begin(), text.end());
    const std::vector<DecodedPdu>& parts = reception.decoded.parts;
    for (const std::size_t part : reception.order)
        words += ", " + (part < parts.size()
                             ? std::to_string(parts[part].sequence())
                             : toEnglish(nameOf(reception.discarded[part - parts.size()].reason)()));
    return words;
}

PduSequence withOctet(PduSequence wire, std::size_t position, std::size_t index, std::uint8_t value) {
    wire[position].lockInterpretation(wire[position].read());
    wire[position].splice(index, 1, Bytes{value});
    return wire;
}

TEST(ReassemblyResult, AccountsForEveryPdu) {
    const PduSequence whole = pduSequenceOf(rawPdus({kPartA, kPartB, kPartC}));
    EXPECT_EQ(inShort(pduSequenceOf(rawPdus({kPartC, kPartA, kPartB}))), "abc, 3, 1, 2");
    EXPECT_EQ(inShort(pduSequenceOf(rawPdus({kPartA, kPartC}))), "ac, 1, 3");
    EXPECT_EQ(inShort(pduSequenceOf(rawPdus({kPartA, kPartA, kPartB, kPartC, kPartB}))),
              "abc, 1, duplicate, 2, 3, duplicate");
    EXPECT_EQ(inShort(pduSequenceOf(rawPdus({kHello, kHello}))), "hello, 1, repeat");
    EXPECT_EQ(inShort(withOctet(whole, 0, 13, 0x08)), "bc, other message, 2, 3");
    EXPECT_EQ(inShort(withOctet(whole, 1, 3, 0x40)), "ac, 1, unreadable, 3");
}

TEST(ReassemblyResult, OfTwoHalvesShowsTheUntouchedOne) {
    EXPECT_EQ(inShort(withOctet(pduSequenceOf(rawPdus({kPartA, kPartB})), 0, 13, 0x08)),
              "b, other message, 2");
}

TEST(ReassemblyResult, NamesTheFaultOfAPduAside) {
    const ReassemblyResult reception =
        reassembleSequence(withOctet(pduSequenceOf(rawPdus({kPartA, kPartB})), 1, 10, 0x20));
    ASSERT_FALSE(reception.problems.empty());
    EXPECT_EQ(reception.problems.front().clause, "9.2.3.24");
    EXPECT_EQ(reception.problems.front().place.key, "PDU 2");
    EXPECT_EQ(reception.problems.front().place.bits, BitRange::ofOctets(10, 1));
}

TEST(ReassemblyResult, ChecksTheMessageAgainstTheStandard) {
    const PduSequence wire = pduSequenceOf(rawPdus({kDelivered}));
    EXPECT_TRUE(reassembleSequence(wire).problems.empty());
    const Problems findings = reassembleSequence(withOctet(wire, 0, 1, 0x14)).problems;
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_EQ(findings[0].id, "spare-bits");
    EXPECT_EQ(findings[0].severity, Severity::Error);
}

TEST(ReassemblyResult, AnyEditsLeaveEachPduVisibleWithAFieldForEachBit) {
    std::mt19937 random(11);
    for (int round = 0; round < 400; ++round) {
        PduSequence wire = pduSequenceOf(rawPdus({kPartA, kPartB, kPartB, kPartC, kDelivered}));
        std::ranges::shuffle(wire, random);
        for (int edit = 0; edit < 4; ++edit) {
            EditablePdu& pdu = wire[random() % wire.size()];
            pdu.lockInterpretation(pdu.read());
            pdu.splice(random() % pdu.raw.octets.size(), random() % 2, Bytes(random() % 2, octet(random())));
        }
        const ReassemblyResult reception = reassembleSequence(wire);
        const std::vector<DecodedPdu>& parts = reception.decoded.parts;
        ASSERT_EQ(parts.size() + reception.discarded.size(), wire.size());
        for (std::size_t position = 0; position < wire.size(); ++position) {
            const std::size_t part = reception.order[position];
            const DecodedPdu& shown =
                part < parts.size() ? parts[part] : reception.discarded[part - parts.size()].decoded;
            ASSERT_EQ(shown.octets, wire[position].raw.octets);
            std::size_t bits = 0;
            forEachLeaf(shown.fields, [&bits](const Field& leaf) { bits += leaf.range.bits; });
            ASSERT_EQ(bits, shown.octets.size() * 8) << toHex(shown.octets);
        }
    }
}

TEST(ReassemblyResult, CarriesASelectionOverByItsPart) {
    const DecodedMessage whole = reassembleSequence(pduSequenceOf(rawPdus({kPartA, kPartB, kPartC}))).decoded;
    const DecodedMessage holed = reassembleSequence(pduSequenceOf(rawPdus({kPartA, kPartC}))).decoded;
    EXPECT_EQ(mapContentRange({2, 3}, whole, holed), (ContentRange{1, 2}));
    EXPECT_EQ(mapContentRange({1, 2}, holed, whole), (ContentRange{2, 3}));
    EXPECT_EQ(mapContentRange({3, 3}, whole, holed), (ContentRange{2, 2}));
    EXPECT_EQ(mapContentRange({1, 2}, whole, holed), std::nullopt);
}

TEST(PduSequence, MarksOnlyTheOctetsThatChanged) {
    EditablePdu pdu{.raw = {.octets = hex("01 02 03 04")}};
    pdu.replace(hex("09 02 08 04"));
    EXPECT_EQ(pdu.edited, (std::vector{true, false, true, false}));
    pdu.splice(1, 0, hex("07"));
    EXPECT_EQ(pdu.raw.octets, hex("09 07 02 08 04"));
    EXPECT_EQ(pdu.edited, (std::vector{true, true, false, true, false}));
}

TEST(PduSequence, APinnedPduKeepsItsReadingUntilItsTypeIsEdited) {
    const PduSequence wire = pduSequenceOf(rawPdus({kDelivered}));
    EXPECT_EQ(withOctet(wire, 0, 2, 0xFF)[0].decodeOptions.type, PduType::Deliver);
    EXPECT_TRUE(withOctet(wire, 0, 0, 0x20)[0].read().hasSmsc);
    EXPECT_EQ(withOctet(wire, 0, 1, 0x01)[0].decodeOptions.type, std::nullopt);
}

}  // namespace
}  // namespace ems::test
