#include "core/media/adapt/knapsack.h"

#include <gtest/gtest.h>

#include <random>

namespace ems {
namespace {

double bestByTryingAll(std::span<const KnapsackGroup> groups, int room) {
    if (groups.empty())
        return room >= 0 ? 0 : -1e9;
    double best = -1e9;
    for (const KnapsackOption& option : groups.front())
        best = std::max(best, option.value + bestByTryingAll(groups.subspan(1), room - option.cost));
    return best;
}

TEST(Knapsack, FindsWhatTryingEveryChoiceFinds) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        std::vector<KnapsackGroup> groups(1 + random() % 4);
        for (KnapsackGroup& group : groups)
            for (std::size_t count = 1 + random() % 5; count > 0; --count)
                group.push_back({static_cast<int>(random() % 100), static_cast<double>(random() % 50)});
        const auto room = static_cast<int>(random() % 250);
        const auto sumOf = [&groups](const KnapsackChoice& choice) {
            KnapsackOption sum;
            for (std::size_t index = 0; index < choice.size(); ++index)
                sum = {sum.cost + groups[index][choice[index]].cost,
                       sum.value + groups[index][choice[index]].value};
            return sum;
        };
        const auto choice = chooseMostValuable(
            groups, 400, [&](const KnapsackChoice& each) { return sumOf(each).cost <= room; });
        EXPECT_EQ(choice ? sumOf(*choice).value : -1, std::max(bestByTryingAll(groups, room), -1.0)) << seed;
    }
}

}  // namespace
}  // namespace ems
