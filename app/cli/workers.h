#pragma once

#include <QThreadPool>

#include <deque>
#include <future>
#include <mutex>

namespace ems::cli {

/// A job's place in the queue for a step that jobs take one at a time. If it ends without being passed on,
/// the next one's await() throws, so that a failed job leaves none waiting.
class Turn {
public:
    /// Returns once the turn before this one has been passed on.
    void await();
    void passOn() { m_done.set_value(); }

private:
    friend class Turns;

    std::future<void> m_before;
    std::promise<void> m_done;
};

class Turns {
public:
    Turn next();

private:
    std::future<void> m_last;
};

/// Runs jobs side by side, and starts them in their order. What a job throws comes out of a later call.
///
/// The caller takes jobs too, in place of waiting. A thread more than there are cores would push one aside
/// that has the turn.
class Workers {
public:
    Workers();

    /// Waits while too many are unfinished, so that memory stays bounded.
    void start(std::packaged_task<void()> job);
    void finish();

private:
    void awaitAllBut(std::size_t count);
    /// Runs the oldest job that has not started, if more than `left` have not. Says whether it did.
    bool runOldest(std::size_t left);

    std::mutex m_mutex;
    std::deque<std::packaged_task<void()>> m_unstarted;
    std::deque<std::future<void>> m_unfinished;
    QThreadPool m_pool;
};

}  // namespace ems::cli
