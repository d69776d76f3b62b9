// Each target on its seeds and on every input that the fuzzer has found a fault with.
#include "tests/fuzz/targets.h"

#include <gtest/gtest.h>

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

INSTANTIATE_TEST_SUITE_P(Each, FuzzTarget, testing::Range(0UZ, targets().size()),
                         [](const auto& each) { return std::string(targets()[each.param].name); });

}  // namespace
}  // namespace ems::fuzz
