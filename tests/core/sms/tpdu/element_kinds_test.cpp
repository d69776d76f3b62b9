// Properties that hold for every row of the table of header elements.
#include "core/sms/tpdu/element_kinds.h"
#include "tests/core/sms/tpdu/pdu_round_trip.h"
#include "tests/support/random_message.h"

#include <set>

namespace ems::test {
namespace {

static_assert(sizeof(Element) <= sizeof(BasicObject) + alignof(BasicObject));

/// Mostly of a length that the kind allows, and often of small octets, which make valid counts and addresses.
RawElement randomRawElement(RandomGenerator& generator, Iei iei) {
    const ElementKind& kind = elementKindOf(iei);
    const std::size_t spread = std::min<std::size_t>(kind.maxLength - kind.minLength, 12);
    const std::size_t length =
        generator.oneIn(5) ? generator.below(8) : kind.minLength + generator.below(spread + 1);
    return {iei, generator.octets(length, generator.oneIn(2) ? 3 : 256)};
}

DecodedPdu readAlone(const Element& element, Explain explain) {
    return readPdu(writePdu({.userData = {{element}, {0x41}}}).value(), {true, PduType::Submit}, explain);
}

void expectSurvivesReading(const RawElement& raw, const Element& read) {
    Bytes written;
    writeElement(read, written);
    EXPECT_EQ(sizeOf(read), written.size());
    EXPECT_EQ(ieiOf(read), raw.iei);
    EXPECT_TRUE(readAlone(read, Explain::No).pdu->userData.header == std::vector{read});
    // These two drop reserved values and a needless colour octet.
    if (!std::holds_alternative<TextFormat>(read) && !std::holds_alternative<Distribution>(read)) {
        EXPECT_TRUE(rawOf(read) == raw);
    }
    EXPECT_TRUE(isPlanned(read) || read == elementOf(raw));
}

TEST(ElementKinds, OfEveryIdentifierAreReadAndWrittenBack) {
    RandomGenerator generator(14);
    std::set<std::size_t> alternatives;
    for (int round = 0; round < 6000 && !HasFailure(); ++round) {
        const RawElement raw = randomRawElement(generator, Iei{octet(round < 1024 ? round : round % 0x27)});
        const DecodedPdu decoded = readAlone(raw, Explain::Yes);
        const DecodedPdu unexplained = readAlone(raw, Explain::No);
        SCOPED_TRACE(toHex(decoded.octets));
        EXPECT_TRUE(fieldsCoverPdu(decoded));
        EXPECT_TRUE(decoded.pdu == unexplained.pdu);
        EXPECT_EQ(problemBitsOf(decoded.problems), problemBitsOf(unexplained.problems));
        const std::vector<Element>& header = decoded.pdu->userData.header;
        if (header.empty()) {
            EXPECT_FALSE(decoded.problems.empty() || elementKindOf(raw.iei).isControl());
            continue;
        }
        expectSurvivesReading(raw, header.front());
        alternatives.insert(header.front().index());
    }
    for (const Element& control : allControls())
        alternatives.insert(readAlone(control, Explain::No).pdu->userData.header.at(0).index());
    EXPECT_EQ(alternatives.size(), std::variant_size_v<Element>);
}

TEST(ElementKinds, AreReservedAndRepeatableAsInTheStandard) {
    Bytes notRepeatable;
    int reserved = 0;
    for (unsigned number = 0; number < 256; ++number) {
        reserved += isReserved(Iei{octet(number)}) ? 1 : 0;
        if (elementKindOf(Iei{octet(number)}).repeatable == ElementKind::Repeatable::No)
            notRepeatable.push_back(octet(number));
    }
    EXPECT_EQ(notRepeatable, hex("00 04 05 06 08 16 1A 20 22 23 24 25"));
    EXPECT_EQ(reserved, 2 + 5 + 73 + 32 + 32);
}

}  // namespace
}  // namespace ems::test
