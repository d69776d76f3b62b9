#include "app/cli/workers.h"

#include <algorithm>
#include <utility>

namespace ems::cli {

namespace {

/// More would only wait for the steps that are taken in turn.
constexpr int kMostWorkers = 4;
constexpr std::size_t kMostUnfinished = 12;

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
    m_pool.setMaxThreadCount(std::clamp(QThread::idealThreadCount(), 2, kMostWorkers) - 1);
}

void Workers::start(std::packaged_task<void()> job) {
    awaitAllBut(kMostUnfinished - 1);
    m_unfinished.push_back(job.get_future());
    {
        const std::scoped_lock lock(m_mutex);
        m_unstarted.push_back(std::move(job));
    }
    m_pool.start([this] { runOldest(0); });
    // Enough are left to keep the others busy meanwhile.
    runOldest(m_pool.maxThreadCount() + 1);
}

void Workers::finish() {
    while (runOldest(0)) {
    }
    awaitAllBut(0);
}

bool Workers::runOldest(std::size_t left) {
    std::unique_lock lock(m_mutex);
    if (m_unstarted.size() <= left)
        return false;
    std::packaged_task<void()> job = std::move(m_unstarted.front());
    m_unstarted.pop_front();
    lock.unlock();
    job();
    return true;
}

void Workers::awaitAllBut(std::size_t count) {
    for (; m_unfinished.size() > count; m_unfinished.pop_front())
        m_unfinished.front().get();
}

}  // namespace ems::cli
