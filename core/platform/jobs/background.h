#pragma once

#include "core/platform/jobs/job_failure.h"
#include "core/platform/jobs/workers.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace ems::ui {

/// Runs `work`, which must own what it uses, off the UI thread. `done` gets its result on the UI thread,
/// unless `owner` is gone by then. If `work` throws, see valueToDeliver(): a caller that has something to
/// clean up returns a Result. A job that writes a file for the user belongs in writerPool().
template <typename Work, typename Done>
void runInBackground(QObject* owner, Work work, Done done, QThreadPool* pool = workerPool()) {
    auto* watcher = new QFutureWatcher<Result<std::invoke_result_t<Work>>>(owner);
    QObject::connect(watcher, &QFutureWatcherBase::finished, owner, [watcher, done = std::move(done)] {
        if (auto value = valueToDeliver(watcher->future().takeResult()))
            done(std::move(*value));
        watcher->deleteLater();
    });
    watcher->setFuture(QtConcurrent::run(pool, [job = std::move(work)] { return catchExceptions(job); }));
}

/// For work that only fills a cache, and has no result.
template <typename Work>
void runInBackground(QObject* owner, Work work) {
    const auto job = [work = std::move(work)] {
        work();
        return true;
    };
    runInBackground(owner, job, [](bool) {});
}

}  // namespace ems::ui
