#include "app/cli/workers.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace ems::cli {

namespace {

/// More would only wait for the steps that are taken in turn.
constexpr int kMostWorkers = 4;
constexpr std::size_t kMostUnfinished = 8;

}  // namespace

void Turn::await() {
    if (m_before.valid())
        m_before.get();
}

Turn Turns::next() {
    Turn turn;
    turn.m_before = std::exchange(m_last, turn.m_done.get_future());
    return turn;
}

Workers::Workers() {
    m_pool.setMaxThreadCount(std::min(QThread::idealThreadCount(), kMostWorkers));
}

void Workers::start(std::packaged_task<void()> job) {
    awaitAllBut(kMostUnfinished - 1);
    m_unfinished.push_back(job.get_future());
    m_pool.start([shared = std::make_shared<decltype(job)>(std::move(job))] { (*shared)(); });
}

void Workers::awaitAllBut(std::size_t count) {
    for (; m_unfinished.size() > count; m_unfinished.pop_front())
        m_unfinished.front().get();
}

}  // namespace ems::cli
