#include "app/cli/workers.h"

#include <gmock/gmock.h>

#include <ranges>

namespace ems::cli {
namespace {

TEST(Workers, TakeTheirTurnsInOrder) {
    const auto expected = std::views::iota(0, 500);
    std::vector<int> seen;
    Turns turns;
    Workers workers;
    for (const int number : expected)
        workers.start(std::packaged_task<void()>([&seen, number, turn = turns.next()]() mutable {
            turn.await();
            seen.push_back(number);
            turn.passOn();
        }));
    workers.finish();
    EXPECT_THAT(seen, testing::ElementsAreArray(expected.begin(), expected.end()));
}

TEST(Workers, HandOnTheFirstFailureAndLeaveNoJobWaiting) {
    Turns turns;
    Workers workers;
    for (int number = 0; number < 5; ++number)
        workers.start(std::packaged_task<void()>([number, held = turns.next()]() mutable {
            Turn turn = std::move(held);
            turn.await();
            if (number == 2)
                throw std::bad_alloc();
            turn.passOn();
        }));
    EXPECT_THROW(workers.finish(), std::bad_alloc);
}

}  // namespace
}  // namespace ems::cli
