#include "core/sms/ems/lzss.h"
#include "tests/support/content.h"
#include "tests/support/files.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

LzssExpansion expanded(ByteSpan stream) {
    Problems problems;
    FieldReader in(stream, problems);
    LzssExpansion expansion = expandLzss(in);
    EXPECT_EQ(problemTextOf(problems), "");
    return expansion;
}

/// Tries every block of literals and every slice at every position.
std::size_t shortestStream(const Bytes& input) {
    std::vector<std::size_t> cost(input.size() + 1, 2 * input.size());
    cost[0] = 0;
    for (std::size_t at = 0; at < input.size(); ++at) {
        const std::size_t left = input.size() - at;
        for (std::size_t size = 1; size <= std::min<std::size_t>(127, left); ++size)
            cost[at + size] = std::min(cost[at + size], cost[at] + 1 + size);
        for (std::size_t back = 1; back <= std::min<std::size_t>(511, at); ++back)
            for (std::size_t size = 1; size <= 63 && size <= back && size <= left &&
                                       input[at + size - 1] == input[at + size - 1 - back];
                 ++size)
                if (size >= 3)
                    cost[at + size] = std::min(cost[at + size], cost[at] + 2);
    }
    return cost.back();
}

TEST(Lzss, ReadsTheExampleOfAnnexF) {
    const Bytes input = hex("010203 010203 04 010203 010203 010203");
    EXPECT_EQ(expanded(hex("83 010203 0603 81 04 0C07 060D")).output, input);
    EXPECT_EQ(compressLzss(input).size(), 12U);
}

TEST(Lzss, WritesLiteralsAndSlicesAsTheStandardLaysThemOut) {
    EXPECT_EQ(compressLzss({}), Bytes{});
    EXPECT_EQ(compressLzss(hex("01020304 01020304")), hex("84 01020304 0804"));
}

TEST(Lzss, ReadsASliceThatOverlapsItsOwnOutput) {
    EXPECT_EQ(expanded(hex("82 0102 0A02")).output, hex("0102 0102010201"));
}

TEST(Lzss, ReachesBack511OctetsAndNoFurther) {
    const auto withRepeatAt = [](std::size_t distance) {
        Bytes input = RandomGenerator(1).octets(distance);
        append(input, Bytes(input.begin(), input.begin() + 63));
        return compressLzss(input);
    };
    EXPECT_THAT(toHex(withRepeatAt(511)), testing::EndsWith("7FFF"));
    EXPECT_EQ(withRepeatAt(512).size(), 575U + 5);
}

TEST(Lzss, FindsTheSameSlicesWithKnownParts) {
    RandomGenerator generator(2);
    Bytes input;
    std::vector<Bytes> alone;
    std::vector<KnownSlices> known;
    for (const std::size_t size : {700, 574, 575, 20, 1300}) {
        append(input, generator.octets(generator.below(9)));
        Bytes part = generator.octets(size, 2);
        std::fill_n(part.begin(), 15, 0);
        std::fill(part.end() - static_cast<std::ptrdiff_t>(size / 4), part.end(), 0);
        known.push_back({input.size(), alone.emplace_back(longestSlices(part))});
        append(input, part);
    }
    EXPECT_EQ(longestSlices(input, known), longestSlices(input));
}

TEST(Lzss, SharesAStreamAmongThePartsOfItsInput) {
    EXPECT_EQ(compressedSizesOfParts(hex("84 01020304 0804"), std::array{3UZ, 6UZ, 8UZ}),
              (std::vector{4UZ, 3UZ, 0UZ}));
}

TEST(Lzss, GivesTheShortestStream) {
    RandomGenerator generator(1);
    for (int round = 0; round < 120; ++round) {
        Bytes input;
        for (int pieces = generator.between(1, 5); pieces > 0; --pieces) {
            const std::size_t values = std::array{1, 2, 4, 9, 256}[generator.below(5)];
            append(input,
                   generator.octets(
                       generator.oneIn(3) ? generator.between(124, 130) : generator.between(1, 270), values));
        }
        const Bytes stream = compressLzss(input);
        ASSERT_EQ(stream.size(), shortestStream(input)) << toHex(input);
        const LzssExpansion expansion = expanded(stream);
        ASSERT_EQ(expansion.output, input);
        for (const LzssToken& token : expansion.tokens) {
            const std::size_t at = token.bits.firstOctet();
            ASSERT_TRUE(token.literal || ((stream[at] & 1U) << 8 | stream[at + 1]) >= token.size);
        }
    }
}

}  // namespace
}  // namespace ems::test
