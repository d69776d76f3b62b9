#pragma once

#include "core/platform/jobs/job_failure.h"
#include "core/platform/jobs/workers.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <functional>
#include <utility>

namespace ems::ui {

/// Runs work off the UI thread, one job at a time. Of the jobs that arrive meanwhile only the last is kept.
/// A job must own what it uses, and that is freed on its thread once the result is out. If it throws, see
/// valueToDeliver().
template <typename Value>
class LatestJob {
public:
    using Work = std::function<Value()>;

    /// `done` is called on the UI thread, also for a job that a later one is already waiting to replace.
    explicit LatestJob(std::function<void(Value)> done) : m_done(std::move(done)) {
        QObject::connect(&m_watcher, &QFutureWatcherBase::resultReadyAt, &m_watcher, [this] {
            if (m_running && m_watcher.future().resultCount() > 0)
                deliver();
        });
    }

    void run(Work work) {
        m_next = std::move(work);
        if (!m_running)
            startNext();
    }

    /// Whether the last result given to `done` is that of the last job.
    bool isCurrent() const { return !m_running && m_delivered; }

    /// Blocks until the last job has ended.
    void finish() {
        while (m_running)
            deliver();
    }

private:
    void startNext() {
        m_running = static_cast<bool>(m_next);
        if (m_running)
            m_watcher.setFuture(QtConcurrent::run(
                workerPool(), [work = std::exchange(m_next, {})](QPromise<Result<Value>>& promise) {
                    promise.addResult(catchExceptions(work));
                }));
    }

    void deliver() {
        Result<Value> outcome = m_watcher.result();
        startNext();
        std::optional<Value> value = valueToDeliver(std::move(outcome));
        m_delivered = value.has_value();
        if (value)
            m_done(std::move(*value));
    }

    std::function<void(Value)> m_done;
    QFutureWatcher<Result<Value>> m_watcher;
    Work m_next;
    bool m_running = false;
    bool m_delivered = true;
};

}  // namespace ems::ui
