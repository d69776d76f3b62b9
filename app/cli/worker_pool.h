#pragma once

#include <QThreadPool>

#include <deque>
#include <future>
#include <mutex>

namespace ems::cli {

/// A job's place in the queue for a step that only one job may run at a time. If a ticket is destroyed
/// without release(), the next ticket's wait() throws, so that a failed job cannot cause a deadlock.
class Ticket {
public:
    /// Blocks until the previous ticket has been released.
    void wait();
    void release() { m_done.set_value(); }

private:
    friend class TicketDispenser;

    std::future<void> m_previous;
    std::promise<void> m_done;
};

class TicketDispenser {
public:
    Ticket next();

private:
    std::future<void> m_last;
};

/// Runs jobs in parallel, starting them in order. An exception from a job is rethrown by a later call.
///
/// The calling thread also runs jobs instead of waiting. With more threads than cores, the thread that holds
/// the current ticket could be preempted.
class WorkerPool {
public:
    WorkerPool();

    /// Waits while too many are unfinished, so that memory stays bounded.
    void start(std::packaged_task<void()> job);
    void finish();

private:
    void waitUntilUnfinishedAtMost(std::size_t count);
    /// Runs the oldest queued job if more than `keepQueued` are queued. Returns whether it ran one.
    bool runOldest(std::size_t keepQueued);

    std::mutex m_mutex;
    std::deque<std::packaged_task<void()>> m_queued;
    std::deque<std::future<void>> m_unfinished;
    QThreadPool m_pool;
};

}  // namespace ems::cli
