#include "app/cli/worker_pool.h"

#include <algorithm>
#include <utility>

namespace ems::cli {

namespace {

/// More threads would only wait for the serialised steps.
constexpr int kMaxWorkers = 4;
constexpr std::size_t kMaxUnfinished = 12;

}  // namespace

void Ticket::wait() {
    if (m_previous.valid())
        m_previous.get();
}

Ticket TicketDispenser::next() {
    Ticket ticket;
    ticket.m_previous = std::exchange(m_last, ticket.m_done.get_future());
    return ticket;
}

WorkerPool::WorkerPool() {
    m_pool.setMaxThreadCount(std::clamp(QThread::idealThreadCount(), 2, kMaxWorkers) - 1);
}

void WorkerPool::start(std::packaged_task<void()> job) {
    waitUntilUnfinishedAtMost(kMaxUnfinished - 1);
    m_unfinished.push_back(job.get_future());
    {
        const std::scoped_lock lock(m_mutex);
        m_queued.push_back(std::move(job));
    }
    m_pool.start([this] { runOldest(0); });
    // Leave enough jobs queued to keep the pool's threads busy meanwhile.
    runOldest(m_pool.maxThreadCount() + 1);
}

void WorkerPool::finish() {
    while (runOldest(0)) {
    }
    waitUntilUnfinishedAtMost(0);
}

bool WorkerPool::runOldest(std::size_t keepQueued) {
    std::unique_lock lock(m_mutex);
    if (m_queued.size() <= keepQueued)
        return false;
    std::packaged_task<void()> job = std::move(m_queued.front());
    m_queued.pop_front();
    lock.unlock();
    job();
    return true;
}

void WorkerPool::waitUntilUnfinishedAtMost(std::size_t count) {
    for (; m_unfinished.size() > count; m_unfinished.pop_front())
        m_unfinished.front().get();
}

}  // namespace ems::cli
