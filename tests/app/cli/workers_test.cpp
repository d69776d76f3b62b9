#include "app/cli/workers.h"

#include <gmock/gmock.h>

#include <numeric>

namespace ems::cli {
namespace {

TEST(Workers, TakeTheirTurnsInOrder) {
    std::vector<int> expected(500);
    std::iota(expected.begin(), expected.end(), 0);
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
    EXPECT_EQ(seen, expected);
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
