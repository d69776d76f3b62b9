#include "core/platform/jobs/workers.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace ems::ui {

QThreadPool* workerPool() {
    // Enough that the message snapshot need not queue behind an export and a dialog's jobs.
    constexpr int kThreads = 6;
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(kThreads);
        // Jobs may use the application's fonts, so they must finish before it is destroyed.
        qAddPostRoutine([] { workerPool()->waitForDone(); });
        return made;
    }();
    return pool;
}

}  // namespace ems::ui
