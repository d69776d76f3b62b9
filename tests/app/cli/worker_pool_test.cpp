#include "app/cli/worker_pool.h"

#include <gmock/gmock.h>

#include <ranges>

namespace ems::cli {
namespace {

TEST(WorkerPool, TakeTheirTurnsInOrder) {
    const auto expected = std::views::iota(0, 500);
    std::vector<int> seen;
    TicketDispenser turns;
    WorkerPool workers;
    for (const int number : expected)
        workers.start(std::packaged_task<void()>([&seen, number, turn = turns.next()]() mutable {
            turn.wait();
            seen.push_back(number);
            turn.release();
        }));
    workers.finish();
    EXPECT_THAT(seen, testing::ElementsAreArray(expected.begin(), expected.end()));
}

TEST(WorkerPool, HandOnTheFirstFailureAndLeaveNoJobWaiting) {
    TicketDispenser turns;
    WorkerPool workers;
    for (int number = 0; number < 5; ++number)
        workers.start(std::packaged_task<void()>([number, held = turns.next()]() mutable {
            Ticket turn = std::move(held);
            turn.wait();
            if (number == 2)
                throw std::bad_alloc();
            turn.release();
        }));
    EXPECT_THROW(workers.finish(), std::bad_alloc);
}

}  // namespace
}  // namespace ems::cli
