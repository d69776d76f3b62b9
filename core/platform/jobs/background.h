#pragma once

#include "core/platform/jobs/workers.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace ems::ui {

/// Runs `work`, which must own what it uses, off the UI thread. `done` gets its result on the UI thread,
/// unless `owner` is gone by then.
template <typename Work, typename Done>
void runInBackground(QObject* owner, Work work, Done done) {
    auto* watcher = new QFutureWatcher<std::invoke_result_t<Work>>(owner);
    QObject::connect(watcher, &QFutureWatcherBase::finished, owner, [watcher, done = std::move(done)] {
        auto result = watcher->future().takeResult();
        done(std::move(result));
        watcher->deleteLater();
    });
    watcher->setFuture(QtConcurrent::run(workerPool(), std::move(work)));
}

}  // namespace ems::ui
