#pragma once

#include "core/platform/jobs/workers.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <functional>
#include <utility>

namespace ems::ui {

/// Runs work off the UI thread, one job at a time. Of the jobs that arrive meanwhile only the last is kept.
/// A job must own what it uses, and that is freed on its thread once the result is out.
template <typename Value>
class LatestJob {
public:
    using Work = std::function<Value()>;

    /// `done` is called on the UI thread, also for a job that a later one is already waiting to replace.
    explicit LatestJob(std::function<void(Value)> done) : m_done(std::move(done)) {
        const auto deliverIfReady = [this] {
            if (m_running && (m_watcher.isFinished() || m_watcher.future().resultCount() > 0))
                deliver();
        };
        QObject::connect(&m_watcher, &QFutureWatcherBase::resultReadyAt, &m_watcher, deliverIfReady);
        // A job that throws has no result.
        QObject::connect(&m_watcher, &QFutureWatcherBase::finished, &m_watcher, deliverIfReady);
    }

    void run(Work work) {
        m_next = std::move(work);
        if (!m_running)
            startNext();
    }

    /// Whether the last result given to `done` is that of the last job.
    bool isCurrent() const { return !m_running; }

    /// Blocks until isCurrent() is true.
    void finish() {
        while (m_running)
            deliver();
    }

private:
    void startNext() {
        m_running = static_cast<bool>(m_next);
        if (m_running)
            m_watcher.setFuture(
                QtConcurrent::run(workerPool(), [work = std::exchange(m_next, {})](QPromise<Value>& promise) {
                    promise.addResult(work());
                }));
    }

    void deliver() {
        Value value = m_watcher.result();
        startNext();
        m_done(std::move(value));
    }

    std::function<void(Value)> m_done;
    QFutureWatcher<Value> m_watcher;
    Work m_next;
    bool m_running = false;
};

}  // namespace ems::ui
