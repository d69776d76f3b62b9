#include "core/platform/jobs/workers.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <thread>

namespace ems::ui {

namespace {

/// Threads start on demand. With this many, no job has to queue behind a few that never end.
constexpr int kMaxThreads = 32;
constexpr int kTimeForWritersMs = 60'000;
constexpr std::chrono::seconds kTimeForOtherThreads(2);

/// Jobs may use the application's fonts, so `waitForJobs` runs before it is destroyed.
QThreadPool* makePool(QtCleanUpFunction waitForJobs) {
    auto* pool = new QThreadPool(QCoreApplication::instance());
    pool->setMaxThreadCount(kMaxThreads);
    qAddPostRoutine(waitForJobs);
    return pool;
}

}  // namespace

QThreadPool* workerPool() {
    static QThreadPool* const pool = makePool([] { workerPool()->waitForDone(); });
    return pool;
}

QThreadPool* writerPool() {
    static QThreadPool* const pool = makePool([] { writerPool()->waitForDone(); });
    return pool;
}

void limitTimeToQuit(int status) {
    writerPool()->waitForDone(kTimeForWritersMs);
    std::thread([status] {
        std::this_thread::sleep_for(kTimeForOtherThreads);
        std::_Exit(status);
    }).detach();
}

}  // namespace ems::ui
