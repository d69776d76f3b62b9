// Each target on its seeds and on every input that the fuzzer has found a fault with.
#include "tests/fuzz/targets.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace ems::fuzz {
namespace {

class FuzzTarget : public testing::TestWithParam<std::size_t> {};

TEST_P(FuzzTarget, KeepsItsPromisesOnSeedsAndFindings) {
    const Target& target = targets()[GetParam()];
    const Inputs seeds = seedsOf(target);
    ASSERT_FALSE(seeds.empty());
    EXPECT_NO_THROW(target.body({}));
    for (const Bytes& seed : seeds)
        EXPECT_NO_THROW(target.body(seed)) << toHex(seed);
}

TEST(FuzzWrappers, KeepTheirPromisesOnChangedSeeds) {
    const Target& target = *std::ranges::find(targets(), "wrapper", &Target::name);
    const Inputs seeds = seedsOf(target);
    std::mt19937 random(9);
    for (int round = 0; round < 1000; ++round) {
        Bytes input = seeds[random() % seeds.size()];
        input.resize(std::min<std::size_t>(input.size(), random() % 4 == 0 ? 1 + random() % 120 : 400));
        // Mostly among the wrapper's own fields, and to values that those take.
        for (std::size_t changes = 1 + random() % 3; changes-- > 0;)
            input[random() % std::min<std::size_t>(input.size(), random() % 2 == 0 ? 60 : 400)] =
                octet(random() % (random() % 2 == 0 ? 9 : 256));
        EXPECT_NO_THROW(target.body(input)) << toHex(input);
    }
}

INSTANTIATE_TEST_SUITE_P(Each, FuzzTarget, testing::Range(0UZ, targets().size()),
                         [](const auto& each) { return std::string(targets()[each.param].name); });

}  // namespace
}  // namespace ems::fuzz
